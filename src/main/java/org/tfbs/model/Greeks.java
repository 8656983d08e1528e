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
        double alpha) {}
