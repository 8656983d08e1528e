package org.tfbs.model;

/** Which equation is solved. At α = 1 each is Black–Scholes. */
public enum Dynamics {
    /** The Black–Scholes equation with a Caputo derivative in the time to expiry. */
    CAPUTO,
    /** The distribution of {@link #CAPUTO} with the market's forward and discount factor. */
    FORWARD,
    /** Nuugulu's thesis, chapters 2, 3, 5 and 6. */
    JUMARIE,
    /** Nuugulu's thesis, chapter 4. */
    HEAT,
    /** Nuugulu's thesis, chapter 7; it needs α above 1/2. */
    TIME_SPACE
}
