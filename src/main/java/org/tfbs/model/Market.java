package org.tfbs.model;

/**
 * The underlying and its rates, continuously compounded and per year.
 *
 * @param spot S, at least 0
 * @param rate r, from -2 to 2
 * @param volatility σ, from 0 to 10
 * @param dividend the yield δ, from -2 to 2
 */
public record Market(double spot, double rate, double volatility, double dividend) {
    public Market {
        Limits.nonNegative("spot S", spot);
        Limits.rate("rate r", rate);
        Limits.volatility(volatility);
        Limits.rate("dividend yield delta", dividend);
    }

    public Market withSpot(double newSpot) {
        return new Market(newSpot, rate, volatility, dividend);
    }

    public Market withVolatility(double newVolatility) {
        return new Market(spot, rate, newVolatility, dividend);
    }
}
