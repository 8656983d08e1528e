package org.tfbs.model;

/** Pays cash or the asset at expiry: a call when S &gt; K, a put when S ≤ K. */
public record Digital(OptionType type, double strike, double expiry, Payout payout) implements Contract {
    public Digital {
        Limits.strike(strike);
        Limits.expiry(expiry);
    }
}
