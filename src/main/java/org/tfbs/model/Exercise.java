package org.tfbs.model;

/** When an option may be exercised. */
public enum Exercise {
    EUROPEAN,
    AMERICAN
}
