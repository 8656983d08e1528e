package org.tfbs.sweep;

import java.util.function.DoubleBinaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.tfbs.model.Barrier;
import org.tfbs.model.Contract;
import org.tfbs.model.Digital;
import org.tfbs.model.Knock;
import org.tfbs.model.Payout;

/**
 * The textbook Black–Scholes formulas, barriers by the method of images. Each result is multiplied by exp(logScale)
 * inside its exponentials, so that huge prices at unlikely times do not overflow.
 *
 * @param x ln(S / K)
 * @param variance σ² times the time; the rates are multiplied by it too
 */
record Classical(double x, double variance, double rate, double dividend, double logScale) {
    private static final double ROOT_HALF = Math.sqrt(0.5);
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    double price(Contract contract) {
        int sign = contract.type().sign();
        double from = sign > 0 ? 0 : -INFINITY;
        double to = sign > 0 ? INFINITY : 0;
        if (contract instanceof Digital digital) {
            return digital.payout() == Payout.CASH ? cash(x, 0, from, to) : contract.strike() * share(x, 0, from, to);
        }
        double vanilla = sign * contract.strike() * (share(x, 0, from, to) - cash(x, 0, from, to));
        if (!(contract instanceof Barrier barrier)) {
            return vanilla;
        }
        double low = Math.log(barrier.lower() / barrier.strike());
        double high = Math.log(barrier.upper() / barrier.strike());
        double survivor = sign
                * barrier.strike()
                * surviving(
                        low,
                        high,
                        (start, logWeight) -> share(start, logWeight, Math.max(from, low), Math.min(to, high))
                                - cash(start, logWeight, Math.max(from, low), Math.min(to, high)));
        if (barrier.knock() == Knock.IN) {
            double untouched = surviving(low, high, (start, logWeight) -> cash(start, logWeight, low, high));
            return vanilla - survivor + barrier.rebate() * untouched;
        }
        return survivor
                + (barrier.hasLower() && barrier.rebate() > 0 ? barrier.rebate() * firstHit(x - low, high - low) : 0)
                + (barrier.hasUpper() && barrier.upperRebate() > 0
                        ? barrier.upperRebate() * firstHit(x - high, high - low)
                        : 0);
    }

    /** The worth, per unit of strike, of a share delivered if ln(S / K) ends between the bounds. */
    double share(double start, double logWeight, double from, double to) {
        return between(logWeight + start - dividend, start + rate - dividend + 0.5 * variance, from, to);
    }

    double cash(double start, double logWeight, double from, double to) {
        return between(logWeight - rate, start + rate - dividend - 0.5 * variance, from, to);
    }

    /** S² Γ of a vanilla option, per unit of strike. */
    double curvature() {
        double mean = x + rate - dividend - 0.5 * variance;
        return Math.exp(logScale - rate - 0.5 * mean * mean / variance) / Math.sqrt(2 * Math.PI * variance);
    }

    private double tilt() {
        return 0.5 - (rate - dividend) / variance;
    }

    private int images(double width) {
        return Double.isInfinite(width) ? 0 : 2 + (int) (5 * Math.sqrt(variance) / width);
    }

    /** The free value from the spot, less that from its mirror images in the barriers. */
    private double surviving(double low, double high, DoubleBinaryOperator free) {
        double width = high - low;
        double mirror = 2 * (Double.isFinite(low) ? low : high) - x;
        double sum = 0;
        for (int n = -images(width); n <= images(width); n++) {
            double shift = n == 0 ? 0 : 2 * n * width;
            sum += free.applyAsDouble(x + shift, -tilt() * shift)
                    - free.applyAsDouble(mirror + shift, tilt() * (x - mirror - shift));
        }
        return sum;
    }

    /** One unit paid on first touching the barrier that lies {@code offset} below the spot. */
    private double firstHit(double offset, double width) {
        double sum = arrival(offset, Math.abs(offset));
        for (int n = 1; n <= images(width); n++) {
            sum += arrival(offset, 2 * n * width + Math.abs(offset))
                    - arrival(offset, 2 * n * width - Math.abs(offset));
        }
        return sum;
    }

    private double arrival(double offset, double path) {
        double decay = Math.sqrt(tilt() * tilt() + 2 * rate / variance);
        double deviation = Math.sqrt(variance);
        return tail(tilt() * offset - decay * path, (path - decay * variance) / deviation)
                + tail(tilt() * offset + decay * path, (path + decay * variance) / deviation);
    }

    private double between(double logWeight, double mean, double from, double to) {
        if (!(from < to)) {
            return 0;
        }
        double a = (from - mean) / Math.sqrt(variance);
        double b = (to - mean) / Math.sqrt(variance);
        return a > -b ? tail(logWeight, a) - tail(logWeight, b) : tail(logWeight, -b) - tail(logWeight, -a);
    }

    /** exp(logWeight + logScale) times the normal tail beyond z. */
    private double tail(double logWeight, double z) {
        return z > 0
                ? 0.5 * Math.exp(logScale + logWeight - 0.5 * z * z) * Erfcx.value(z * ROOT_HALF)
                : 0.5 * Math.exp(logScale + logWeight) * Erfc.value(z * ROOT_HALF);
    }
}
