package org.tfbs.model;

/** A call or put whose exercise rights end at {@code expiry}, in years. */
public record Vanilla(OptionType type, double strike, double expiry, Exercise exercise) implements Contract {
    public Vanilla {
        Limits.strike(strike);
        Limits.expiry(expiry);
    }

    public static Vanilla european(OptionType type, double strike, double expiry) {
        return new Vanilla(type, strike, expiry, Exercise.EUROPEAN);
    }

    public static Vanilla american(OptionType type, double strike, double expiry) {
        return new Vanilla(type, strike, expiry, Exercise.AMERICAN);
    }
}
