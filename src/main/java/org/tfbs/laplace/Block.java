package org.tfbs.laplace;

import java.util.Arrays;
import org.tfbs.model.Dynamics;
import org.tfbs.model.Limits;
import org.tfbs.model.Model;

/**
 * Up to {@link Lanes#WIDTH} vanilla options in scaled form, the vector counterpart of {@link Problem}.
 *
 * <p>With κ = d / v and the tilt c = -ν / v, the powers are b = c ± κ, and κ² = base + gain · λ. The side is +1 at and
 * below the strike and -1 above it. Rows are never rejected by a branch: a row that the kernels cannot be trusted with
 * gets a fault that is not 0, and its results are ignored.
 */
final class Block {
    /** Past this c and κ cancel too many digits. */
    static final double LARGEST_TILT = 1000;

    static final double LEAST_STRIKE = 1e-100;
    static final double LEAST_VARIANCE = 1e-12;
    static final double FURTHEST_LOG_MONEYNESS = 50;
    // The vector exponential's range for T^α, and for the discount factor and carry of the forward model.
    private static final double LEAST_EXPIRY = 1e-7;
    private static final double LARGEST_CARRY = 8;
    /** The most that the forward model's negative rates may compound: errors are scaled up by its exponential. */
    static final double LARGEST_GROWTH = 0.5;

    static final double LARGEST_SKEW_DECAY = 3;

    final double[] spot = Lanes.array();
    final double[] strike = Lanes.array();
    final double[] marketRate = Lanes.array();
    final double[] marketDividend = Lanes.array();
    final double[] expiry = Lanes.array();
    final double[] volatility = Lanes.array();

    final double[] logExpiry = Lanes.array();
    final double[] clock = Lanes.array();
    final double[] x = Lanes.array();
    final double[] rate = Lanes.array();
    final double[] dividend = Lanes.array();
    /** K, discounted under the forward model: what multiplies a price per unit of strike. */
    final double[] unit = Lanes.array();
    /** Today's worth of a share and of the strike, both paid at expiry. */
    final double[] shareLeg = Lanes.array();

    final double[] cashLeg = Lanes.array();
    /** E_α(skew T^α), when there is a skew. */
    final double[] skewGrowth = Lanes.array();

    final double[] side = Lanes.array();
    final double[] distance = Lanes.array();
    final double[] inputFault = Lanes.array();

    final double[] gain = Lanes.array();
    final double[] base = Lanes.array();
    /** side · c, so that κ + lean = side · b, and κ + lean - side = side · (b - 1). */
    final double[] lean = Lanes.array();

    final double[] fault = Lanes.array();
    /** The worst exponent of the row, less ln(max(S, K) / K). */
    final double[] excess = Lanes.array();

    final double[] scratch = Lanes.array();
    int size;

    /** Everything that does not depend on σ, from the first five inputs. */
    void scale(Model model) {
        int n = size;
        Arrays.fill(inputFault, 0, n, 0);
        Lanes.require(strike, LEAST_STRIKE, 1 / LEAST_STRIKE, inputFault, n);
        Lanes.require(marketRate, -Limits.MAX_RATE, Limits.MAX_RATE, inputFault, n);
        Lanes.require(marketDividend, -Limits.MAX_RATE, Limits.MAX_RATE, inputFault, n);
        Lanes.require(expiry, LEAST_EXPIRY, Limits.MAX_EXPIRY, inputFault, n);
        Lanes.quotient(spot, strike, x, n);
        Lanes.log(x, x, scratch, n);
        Lanes.log(expiry, logExpiry, scratch, n);
        Lanes.exp(logExpiry, model.alpha(), clock, n);
        if (model.dynamics() == Dynamics.FORWARD) {
            scaleForward(model);
        } else {
            Lanes.product(marketRate, clock, rate, n);
            Lanes.product(marketDividend, clock, dividend, n);
            System.arraycopy(strike, 0, unit, 0, n);
            Discounting.factors(model.alpha(), rate, cashLeg, n);
            Discounting.factors(model.alpha(), dividend, shareLeg, n);
        }
        Lanes.product(cashLeg, strike, cashLeg, n);
        Lanes.product(shareLeg, spot, shareLeg, n);
        Lanes.require(x, -FURTHEST_LOG_MONEYNESS, FURTHEST_LOG_MONEYNESS, inputFault, n);
        findSides();
    }

    /** Everything that depends on σ. */
    void diffuse(Nodes nodes) {
        int n = size;
        System.arraycopy(inputFault, 0, fault, 0, n);
        Lanes.require(volatility, 0, Limits.MAX_VOLATILITY, fault, n);
        findGain(volatility, clock, gain, n);
        findBase(rate, dividend, gain, side, lean, base, n);
        Lanes.require(gain, 0, 2 / LEAST_VARIANCE, fault, n);
        Lanes.require(lean, -LARGEST_TILT, LARGEST_TILT, fault, n);
        findExcess(base, lean, distance, x, nodes.sectorSine, excess, n);
    }

    /** @param priceOnly false for the Greeks, whose powers of b undo what the tilt does for the price */
    boolean isCovered(int row, Rule rule, boolean priceOnly) {
        return fault[row] == 0
                && rule.coversRates(rate[row], dividend[row])
                && rule.coversJump(excess[row], priceOnly ? lean[row] : 0);
    }

    /**
     * A quick test in vector form, which gives no credit for the tilt and so may say false when all rows are covered.
     */
    boolean isAllCovered(Rule rule) {
        overshoot(rate, dividend, excess, fault, rule.lowestRate(), rule.headroom(), scratch, size);
        return scratch[0] == 0 && Lanes.allEqual(scratch, 0, size);
    }

    private static void overshoot(
            double[] rate,
            double[] dividend,
            double[] excess,
            double[] fault,
            double lowest,
            double headroom,
            double[] out,
            int n) {
        for (int i = 0; i < n; i++) {
            double a = lowest - rate[i];
            double b = lowest - dividend[i];
            double c = dividend[i] - headroom;
            double d = excess[i] - headroom;
            out[i] = fault[i] + (Math.abs(a) + a) + (Math.abs(b) + b) + (Math.abs(c) + c) + (Math.abs(d) + d);
        }
    }

    int countMisses(Rule rule, boolean priceOnly) {
        int misses = 0;
        for (int row = 0; row < size; row++) {
            if (!isCovered(row, rule, priceOnly)) {
                misses++;
            }
        }
        return misses;
    }

    void moveInputs(int from, int to) {
        spot[to] = spot[from];
        strike[to] = strike[from];
        marketRate[to] = marketRate[from];
        marketDividend[to] = marketDividend[from];
        expiry[to] = expiry[from];
        volatility[to] = volatility[from];
    }

    private void scaleForward(Model model) {
        int n = size;
        Arrays.fill(rate, 0, n, 0);
        Lanes.scale(clock, -model.skew(), dividend, n);
        Lanes.product(marketRate, expiry, cashLeg, n);
        Lanes.product(marketDividend, expiry, shareLeg, n);
        Lanes.require(cashLeg, -LARGEST_GROWTH, LARGEST_CARRY, inputFault, n);
        Lanes.require(shareLeg, -LARGEST_GROWTH, LARGEST_CARRY, inputFault, n);
        Lanes.addDifference(cashLeg, shareLeg, x, n);
        if (model.skew() != 0) {
            Lanes.require(dividend, Rule.EIGHT.lowestRate(), LARGEST_SKEW_DECAY, inputFault, n);
            Discounting.factors(model.alpha(), dividend, skewGrowth, n);
            Lanes.log(skewGrowth, unit, scratch, n);
            Lanes.addDifference(rate, unit, x, n);
        }
        Lanes.exp(cashLeg, -1, cashLeg, n);
        Lanes.exp(shareLeg, -1, shareLeg, n);
        Lanes.product(strike, cashLeg, unit, n);
    }

    void findSides() {
        findSides(x, side, distance, size);
    }

    private static void findSides(double[] x, double[] side, double[] distance, int n) {
        for (int i = 0; i < n; i++) {
            // Nudged so that the strike itself has a sign.
            double below = 1e-100 - x[i];
            distance[i] = Math.abs(below);
            side[i] = below / Math.abs(below);
        }
    }

    private static void findGain(double[] volatility, double[] clock, double[] gain, int n) {
        for (int i = 0; i < n; i++) {
            gain[i] = 2 / (volatility[i] * volatility[i] * clock[i]);
        }
    }

    private static void findBase(
            double[] rate, double[] dividend, double[] gain, double[] side, double[] lean, double[] base, int n) {
        for (int i = 0; i < n; i++) {
            double tilt = 0.5 - 0.5 * (rate[i] - dividend[i]) * gain[i];
            double square = tilt * tilt + rate[i] * gain[i];
            lean[i] = tilt * side[i];
            base[i] = square;
        }
    }

    private static void findExcess(
            double[] base, double[] lean, double[] distance, double[] x, double sine, double[] excess, int n) {
        for (int i = 0; i < n; i++) {
            double leastRoot = Math.sqrt(0.5 * (base[i] + Math.abs(base[i]))) * sine;
            excess[i] = -distance[i] * (leastRoot + lean[i]) - 0.5 * (x[i] + distance[i]);
        }
    }
}
