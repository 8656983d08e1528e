package org.tfbs.model;

/**
 * The market price of a European option, for a fit.
 *
 * @param weight what its squared error is multiplied by, at least 0
 */
public record Observation(Vanilla option, double price, double spot, double rate, double dividend, double weight) {
    public Observation {
        if (option.exercise() != Exercise.EUROPEAN) {
            throw PricingException.invalid("a fit takes European options only");
        }
        Limits.nonNegative("price", price);
        Limits.nonNegative("spot S", spot);
        Limits.rate("rate r", rate);
        Limits.rate("dividend yield delta", dividend);
        Limits.nonNegative("weight", weight);
    }

    /** An observation of weight 1. */
    public static Observation of(Vanilla option, double price, double spot, double rate, double dividend) {
        return new Observation(option, price, spot, rate, dividend, 1);
    }
}
