package org.tfbs.pricing;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import org.tfbs.laplace.LaplaceBlocks;
import org.tfbs.model.Dynamics;
import org.tfbs.model.Greeks;
import org.tfbs.model.Market;
import org.tfbs.model.Method;
import org.tfbs.model.Model;
import org.tfbs.model.OptionType;
import org.tfbs.model.PricingException;
import org.tfbs.model.Vanilla;
import org.tfbs.work.Work;

/**
 * European vanilla options by the column, under {@code caputo} or {@code forward}. Rows that the vector path leaves go
 * to {@link Pricer} one by one. A row with no answer is NaN, and {@link Pricer} says why.
 */
public final class Blocks {
    // Shorter loops gain nothing, and would teach the JIT compiler not to vectorise them.
    private static final int LEAST_VECTOR_ROWS = 48;
    // Fewer blocks than this are done before another core has woken.
    private static final int LEAST_PARALLEL_BLOCKS = 16;

    private interface Slice {
        void run(int from, int to);
    }

    private final OptionType type;
    private final OptionColumns options;
    private final Model model;
    private final LaplaceBlocks vector;
    private final boolean vectorised;

    private Blocks(OptionType type, OptionColumns options, Model model) {
        this.type = type;
        this.options = options;
        this.model = model;
        vector = new LaplaceBlocks(
                type,
                model,
                options.spot(),
                options.strike(),
                options.rate(),
                options.volatility(),
                options.dividend(),
                options.expiry());
        vectorised = options.size() >= LEAST_VECTOR_ROWS
                && (model.dynamics() == Dynamics.CAPUTO || model.dynamics() == Dynamics.FORWARD);
    }

    public static double[] prices(OptionType type, OptionColumns options, Model model) {
        Blocks blocks = new Blocks(type, options, model);
        double[] prices = new double[options.size()];
        blocks.forEachSlice((from, to) -> blocks.price(from, to, prices));
        return prices;
    }

    /** Eight columns, in the order of {@link Greeks}. */
    public static double[][] greeks(OptionType type, OptionColumns options, Model model) {
        Blocks blocks = new Blocks(type, options, model);
        double[][] columns = new double[Greeks.COUNT][options.size()];
        blocks.forEachSlice((from, to) -> blocks.differentiate(from, to, columns));
        return columns;
    }

    /** The volatility column is ignored. */
    public static double[] impliedVolatilities(OptionType type, double[] prices, OptionColumns options, Model model) {
        Blocks blocks = new Blocks(type, options, model);
        double[] volatilities = new double[options.size()];
        blocks.forEachSlice((from, to) -> blocks.invert(from, to, prices, volatilities));
        return volatilities;
    }

    private void price(int from, int to, double[] prices) {
        if (vectorised && vector.prices(from, to, prices)) {
            return;
        }
        for (int row = from; row < to; row++) {
            if (!vectorised || Double.isNaN(prices[row])) {
                int at = row;
                prices[row] = orNaN(() -> Pricer.price(valuation(at, options.volatility()[at])));
            }
        }
    }

    private void differentiate(int from, int to, double[][] columns) {
        if (vectorised) {
            vector.greeks(from, to, columns);
        }
        for (int row = from; row < to; row++) {
            if (!vectorised || Double.isNaN(columns[0][row])) {
                double[] greeks = greeksOrNaN(row);
                for (int column = 0; column < Greeks.COUNT; column++) {
                    columns[column][row] = greeks[column];
                }
            }
        }
    }

    private void invert(int from, int to, double[] prices, double[] volatilities) {
        if (vectorised) {
            vector.impliedVolatilities(from, to, prices, volatilities);
        }
        for (int row = from; row < to; row++) {
            if (!vectorised || Double.isNaN(volatilities[row])) {
                int at = row;
                volatilities[row] = orNaN(() -> Pricer.impliedVolatility(prices[at], valuation(at, 0)));
            }
        }
    }

    /** Cuts the rows into equal slices, which each core takes in turn. The cuts do not depend on the cores. */
    private void forEachSlice(Slice slice) {
        long size = options.size();
        int slices = (int) ((size + LaplaceBlocks.ROWS - 1) / LaplaceBlocks.ROWS);
        IntConsumer task = index -> slice.run((int) (size * index / slices), (int) (size * (index + 1) / slices));
        if (slices >= LEAST_PARALLEL_BLOCKS) {
            Work.inParallel(slices, task);
            return;
        }
        for (int index = 0; index < slices; index++) {
            Work.checkpoint();
            task.accept(index);
        }
    }

    private Valuation valuation(int row, double volatility) {
        Market market = new Market(options.spot()[row], options.rate()[row], volatility, options.dividend()[row]);
        Vanilla contract = Vanilla.european(type, options.strike()[row], options.expiry()[row]);
        return new Valuation(contract, market, model, Method.AUTO);
    }

    private double[] greeksOrNaN(int row) {
        try {
            return Pricer.greeks(valuation(row, options.volatility()[row])).toArray();
        } catch (PricingException noAnswer) {
            double[] none = new double[Greeks.COUNT];
            Arrays.fill(none, Double.NaN);
            return none;
        }
    }

    private static double orNaN(DoubleSupplier answer) {
        try {
            return answer.getAsDouble();
        } catch (PricingException noAnswer) {
            return Double.NaN;
        }
    }
}
