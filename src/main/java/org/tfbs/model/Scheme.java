package org.tfbs.model;

/** How an equation is solved. Every scheme converges to the same price for the same model. */
public enum Scheme {
    /** The transform where it applies, and otherwise a grid that meets the stated accuracy. */
    AUTO,
    LAPLACE,
    IMPLICIT,
    CRANK_NICOLSON,
    PRODUCT_INTEGRATION,
    FRONT_FIXING,
    COMPACT,
    THETA,
    CHELYSHKOV,
    LEGENDRE,
    SPLINE,
    GRADED
}
