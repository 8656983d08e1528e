package org.tfbs.model;

/**
 * A scheme and its size.
 *
 * @param timeSteps N, or 0 for the scheme's default
 * @param spaceSize M, the number of space intervals or basis functions, or 0 for the scheme's default
 */
public record Method(Scheme scheme, int timeSteps, int spaceSize, GridOptions options) {
    public static final Method AUTO = of(Scheme.AUTO);

    public Method {
        Limits.nonNegative("time steps N", timeSteps);
        Limits.nonNegative("space size M", spaceSize);
    }

    public static Method of(Scheme scheme) {
        return of(scheme, 0, 0);
    }

    public static Method of(Scheme scheme, int timeSteps, int spaceSize) {
        return new Method(scheme, timeSteps, spaceSize, GridOptions.DEFAULTS);
    }

    /** Whether a size or a grid option was given. */
    public boolean describesGrid() {
        return timeSteps != 0 || spaceSize != 0 || !options.equals(GridOptions.DEFAULTS);
    }
}
