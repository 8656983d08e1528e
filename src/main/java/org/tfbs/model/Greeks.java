package org.tfbs.model;

/**
 * A price and its derivatives, each per unit of its input.
 *
 * @param theta -∂V/∂T, per year
 * @param alpha ∂V/∂α
 */
public record Greeks(
        double price,
        double delta,
        double gamma,
        double vega,
        double theta,
        double rho,
        double dividendRho,
        double alpha) {
    /** How many values there are. */
    public static final int COUNT = 8;

    /** The values in the order of the components. */
    public double[] toArray() {
        return new double[] {price, delta, gamma, vega, theta, rho, dividendRho, alpha};
    }
}
