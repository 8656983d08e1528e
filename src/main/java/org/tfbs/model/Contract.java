package org.tfbs.model;

/** The terms of an option. */
public sealed interface Contract permits Vanilla, Digital, Barrier {
    OptionType type();

    /** K, above 0. */
    double strike();

    /** T in years, from 0 to 100. */
    double expiry();
}
