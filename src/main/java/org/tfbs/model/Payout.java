package org.tfbs.model;

/** What a digital option pays when it ends in the money. */
public enum Payout {
    /** One unit of money. */
    CASH,
    /** One unit of the underlying. */
    ASSET
}
