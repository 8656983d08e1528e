package org.tfbs.pricing;

import org.tfbs.model.Market;
import org.tfbs.model.PricingException;

/** Many options as parallel arrays of one length. They are neither copied nor changed, and may hold bad values. */
@SuppressWarnings("ArrayRecordComponent") // A view for the vector path; copying would cost as much as pricing.
public record OptionColumns(
        double[] spot, double[] strike, double[] rate, double[] volatility, double[] dividend, double[] expiry) {
    public OptionColumns {
        for (double[] column : new double[][] {strike, rate, volatility, dividend, expiry}) {
            if (column.length != spot.length) {
                throw PricingException.invalid(
                        "the arrays must have one length, but there are " + spot.length + " and " + column.length);
            }
        }
    }

    public int size() {
        return spot.length;
    }

    public Market market(int row) {
        return new Market(spot[row], rate[row], volatility[row], dividend[row]);
    }
}
