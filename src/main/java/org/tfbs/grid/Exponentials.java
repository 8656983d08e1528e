package org.tfbs.grid;

import java.util.Arrays;

/**
 * The old part of a history, held as a sum of exponentials on a horizon of 1. The kernel is the integral of
 * p^(α-1) exp(-ps) sin(πα)/π over the rates p, and the trapezoid rule in x, with p = exp(x - exp(-x)), gives it to
 * about 1e-13 of its value. Each exponential's convolution with u' then follows from its value a step before.
 */
final class Exponentials {
    private static final double SPACING = 0.3;
    private static final double FIRST_NODE = -3.6;

    /** exp(-FADED) is below the rule's own error. */
    private static final double FADED = 33;

    private final double[] rates;
    private final double[] weights;
    private final double[][] sums;
    private int live;

    /** Step {@code index} of the solution. */
    @SuppressWarnings("ArrayRecordComponent") // A view of the history's own vector.
    record Piece(int index, double width, double[] increment) {}

    Exponentials(double alpha, double shortestLag, int size) {
        int count = count(shortestLag);
        rates = new double[count];
        weights = new double[count];
        sums = new double[count][size];
        double scale = SPACING * Math.sin(Math.PI * Math.min(alpha, 1 - alpha)) / Math.PI;
        double atHorizon = 0;
        for (int q = 1; q < count; q++) {
            double x = FIRST_NODE + q * SPACING;
            double logRate = x - Math.exp(-x);
            rates[q] = Math.exp(logRate);
            weights[q] = scale * Math.exp(alpha * logRate) * (1 + Math.exp(-x));
            atHorizon += weights[q] * Math.exp(-rates[q]);
        }
        // All slower exponentials are constant to rounding, so one of rate 0 stands for them.
        weights[0] = (1 - alpha) * new Kernel(alpha).mean(0, 1) - atHorizon;
    }

    static int count(double shortestLag) {
        return 2 + (int) ((Math.log(FADED / shortestLag) - FIRST_NODE) / SPACING);
    }

    /**
     * Takes in one more step, and adds {@code unit} times the derivative of all steps taken in to {@code memory}. The
     * derivative is averaged over lags from {@code lag} to {@code lag + span} after that step's end.
     */
    void fold(Piece piece, Piece partner, double lag, double span, double unit, double[] memory) {
        double width = piece.width();
        double bendFactor = 2 * (partner.index() - piece.index()) * width / (width + partner.width());
        int q = 0;
        for (; q < rates.length && rates[q] * lag < FADED; q++) {
            if (q >= live) {
                // It had faded, and has been skipped since.
                Arrays.fill(sums[q], 0);
            }
            double y = rates[q] * width;
            double fall = Math.expm1(-y);
            double mean = y == 0 ? 1 : -fall / y;
            double reading = unit * weights[q] * Math.exp(-rates[q] * lag) * mean(rates[q] * span);
            if (bendFactor != 0) {
                double bend = bendFactor * tilt(y, mean, 1 + fall);
                addTwo(sums[q], 1 + fall, mean - bend, piece, bend * width / partner.width(), partner);
                read(sums[q], reading, memory);
            } else {
                addAndRead(sums[q], 1 + fall, mean, piece.increment(), reading, memory);
            }
        }
        live = q;
    }

    private static void addAndRead(
            double[] sum, double decay, double weight, double[] increment, double reading, double[] memory) {
        for (int i = 0; i < sum.length; i++) {
            double value = decay * sum[i] + weight * increment[i];
            sum[i] = value;
            memory[i] += reading * value;
        }
    }

    private static void addTwo(double[] sum, double decay, double weight, Piece piece, double other, Piece partner) {
        double[] first = piece.increment();
        double[] second = partner.increment();
        for (int i = 0; i < sum.length; i++) {
            sum[i] = decay * sum[i] + weight * first[i] + other * second[i];
        }
    }

    private static void read(double[] sum, double reading, double[] memory) {
        for (int i = 0; i < sum.length; i++) {
            memory[i] += reading * sum[i];
        }
    }

    /** The mean of exp(-ys) for s from 0 to 1. */
    private static double mean(double y) {
        return y == 0 ? 1 : -Math.expm1(-y) / y;
    }

    /** The mean of (1/2 - s) exp(-ys). */
    private static double tilt(double y, double mean, double decay) {
        if (y < 0.02) {
            return y * (1.0 / 12 - y * (1.0 / 24 - y * (1.0 / 80 - y * (1.0 / 360 - y / 2016))));
        }
        return mean / 2 - (mean - decay) / y;
    }
}
