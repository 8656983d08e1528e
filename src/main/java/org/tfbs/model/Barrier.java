package org.tfbs.model;

/**
 * A European option that is cancelled or created when the spot touches a barrier. A spot on or past a barrier has
 * touched it already.
 *
 * @param lower the lower barrier, or 0 for none
 * @param upper the upper barrier, or positive infinity for none
 * @param rebate paid by a knock-out on touching the lower barrier, and by a knock-in at expiry if it never came in
 * @param upperRebate paid by a knock-out on touching the upper barrier; for a knock-in it must equal {@code rebate}
 */
public record Barrier(
        OptionType type,
        double strike,
        double expiry,
        Knock knock,
        double lower,
        double upper,
        double rebate,
        double upperRebate)
        implements Contract {
    public Barrier {
        Limits.strike(strike);
        Limits.expiry(expiry);
        Limits.nonNegative("lower barrier", lower);
        Limits.nonNegative("rebate", rebate);
        Limits.nonNegative("upper_rebate", upperRebate);
        if (!(upper > lower)) {
            throw PricingException.numeric(
                    "upper barrier = " + Limits.show(upper) + " must be above the lower, " + Limits.show(lower));
        }
        if (lower == 0 && upper == Double.POSITIVE_INFINITY) {
            throw PricingException.invalid("a barrier option needs a lower or an upper barrier, and both are empty");
        }
        if (knock == Knock.IN && upperRebate != rebate) {
            throw PricingException.invalid(
                    "upper_rebate is for knock-outs: a knock-in pays its one rebate only if no barrier is touched");
        }
    }

    public boolean hasLower() {
        return lower > 0;
    }

    public boolean hasUpper() {
        return upper < Double.POSITIVE_INFINITY;
    }

    /** Whether {@code spot} is on or past a barrier. */
    public boolean touchedAt(double spot) {
        return (hasLower() && spot <= lower) || spot >= upper;
    }
}
