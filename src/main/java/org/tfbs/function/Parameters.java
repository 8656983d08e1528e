package org.tfbs.function;

/** The parameters that several functions share. */
final class Parameters {
    static final Parameter TYPE = Parameter.required("type", "call or put; also c, p, CE or PE.");
    static final Parameter SPOT =
            Parameter.required("S", "Spot price of the underlying, 0 or more.").labelled("spot S");
    static final Parameter STRIKE = Parameter.required("K", "Strike, above 0.").labelled("strike K");
    static final Parameter RATE = Parameter.required(
                    "r", "Interest rate a year, continuously compounded, such as 5%. From -200% to 200%.")
            .labelled("rate r");
    static final Parameter VOLATILITY = Parameter.required("sigma", "Volatility a year, such as 20%. From 0 to 1000%.")
            .labelled("volatility sigma");
    static final Parameter DIVIDEND = Parameter.required(
                    "dividend", "Dividend yield a year, continuously compounded. From -200% to 200%; empty is 0.")
            .labelled("dividend yield delta");
    static final Parameter EXPIRY = Parameter.required("T", "Time to expiry in years, from 0 to 100. Not a date.")
            .labelled("time to expiry T");
    static final Parameter ALPHA = Parameter.required(
                    "alpha", "Order of the time derivative, above 0 and at most 1. 1 gives Black-Scholes.")
            .labelled("order alpha");
    static final Parameter SCHEME = Parameter.optional(
            "scheme",
            "How to solve: auto (default), laplace, implicit, crank_nicolson, product_integration, front_fixing,"
                    + " compact, theta, chelyshkov, legendre, spline or graded.");
    static final Parameter TIME_STEPS = Parameter.optional("N", "Number of time steps. Giving N or M asks for a grid.")
            .labelled("time steps N");
    static final Parameter SPACE_SIZE = Parameter.optional(
                    "M", "Number of space intervals, or of basis functions for chelyshkov and legendre.")
            .labelled("space size M");

    private Parameters() {}
}
