package org.tfbs.pricing;

/** One way to solve for early exercise. */
interface AmericanMethod {
    double price(ExerciseFrame frame);

    /** The boundary nearer the strike, in the frame's moneyness, or NaN if there is none at this expiry. */
    double boundary(ExerciseFrame frame);

    String describe(ExerciseFrame frame);

    String describeBoundary(ExerciseFrame frame);
}
