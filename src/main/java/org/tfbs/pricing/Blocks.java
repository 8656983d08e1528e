package org.tfbs.pricing;

import org.tfbs.model.Greeks;
import org.tfbs.model.Method;
import org.tfbs.model.Model;
import org.tfbs.model.OptionType;
import org.tfbs.model.PricingException;
import org.tfbs.model.Vanilla;

/**
 * European vanilla options by the column, under {@code caputo} or {@code forward}. A row with no answer is NaN, and
 * {@link Pricer} says why.
 */
public final class Blocks {
    private Blocks() {}

    public static double[] prices(OptionType type, OptionColumns options, Model model) {
        double[] prices = new double[options.size()];
        for (int row = 0; row < prices.length; row++) {
            try {
                prices[row] = Pricer.price(valuation(type, options, row, model));
            } catch (PricingException e) {
                prices[row] = Double.NaN;
            }
        }
        return prices;
    }

    /** Eight columns, in the order of {@link Greeks}. */
    public static double[][] greeks(OptionType type, OptionColumns options, Model model) {
        double[][] columns = new double[8][options.size()];
        for (int row = 0; row < options.size(); row++) {
            double[] values = new double[8];
            try {
                Greeks g = Pricer.greeks(valuation(type, options, row, model));
                values = new double[] {g.price(), g.delta(), g.gamma(), g.vega(), g.theta(), g.rho(), g.dividendRho(), g.alpha()};
            } catch (PricingException e) {
                java.util.Arrays.fill(values, Double.NaN);
            }
            for (int column = 0; column < 8; column++) {
                columns[column][row] = values[column];
            }
        }
        return columns;
    }

    /** The volatility column is ignored. */
    public static double[] impliedVolatilities(OptionType type, double[] prices, OptionColumns options, Model model) {
        double[] volatilities = new double[options.size()];
        OptionColumns rest = new OptionColumns(options.spot(), options.strike(), options.rate(), new double[prices.length], options.dividend(), options.expiry());
        for (int row = 0; row < prices.length; row++) {
            try {
                volatilities[row] = Pricer.impliedVolatility(prices[row], valuation(type, rest, row, model));
            } catch (PricingException e) {
                volatilities[row] = Double.NaN;
            }
        }
        return volatilities;
    }

    private static Valuation valuation(OptionType type, OptionColumns options, int row, Model model) {
        Vanilla contract = Vanilla.european(type, options.strike()[row], options.expiry()[row]);
        return new Valuation(contract, options.market(row), model, Method.AUTO);
    }
}
