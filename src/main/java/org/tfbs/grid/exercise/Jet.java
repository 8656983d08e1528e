package org.tfbs.grid.exercise;

/** A function's value and first two derivatives at a point. */
public record Jet(double value, double slope, double curvature) {
    public static final Jet ZERO = new Jet(0, 0, 0);

    Jet plus(double weight, Jet other) {
        return new Jet(
                value + weight * other.value, slope + weight * other.slope, curvature + weight * other.curvature);
    }
}
