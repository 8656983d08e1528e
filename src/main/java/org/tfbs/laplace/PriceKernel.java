package org.tfbs.laplace;

import static org.tfbs.special.Elementary.TURNS_PER_RADIAN;
import static org.tfbs.special.Elementary.mulAdd;

import java.util.Arrays;
import org.tfbs.special.Elementary;

/**
 * The prices of a {@link Block}. The out-of-the-money option of each row is worth unit · gain / 2 times the real part
 * of Σ weight · exp(-distance (κ + lean)) / (κ (κ + lean) (κ + lean - side)); parity gives the other.
 */
final class PriceKernel {
    final ComplexLanes root = new ComplexLanes();
    final double[] decay = Lanes.array();
    final double[] halfSine = Lanes.array();
    final double[] halfCosine = Lanes.array();
    final ComplexLanes term = new ComplexLanes();
    final double[] sum = Lanes.array();

    /** @param sign +1 for calls and -1 for puts */
    void prices(Block block, Nodes nodes, int sign, double[] out) {
        int n = block.size;
        Arrays.fill(sum, 0, n, 0);
        for (int k = 0; k < nodes.count; k++) {
            findRoots(block, nodes, k);
            amplitude(root.re, root.im, block.lean, block.side, term.re, term.im, n);
            weigh(term.re, term.im, decay, nodes.weightRe[k], nodes.weightIm[k], n);
            addRotated(halfSine, halfCosine, term.re, term.im, sum, n);
        }
        timeValue(sum, block.unit, block.gain, out, n);
        addParity(block.shareLeg, block.cashLeg, block.side, sign, out, n);
    }

    /** κ at one node, and the modulus and half angle of exp(-distance (κ + lean)). */
    void findRoots(Block block, Nodes nodes, int k) {
        root(block.base, block.gain, nodes.lambdaRe[k], nodes.lambdaIm[k], root.re, root.im, block.size);
        decay(block.distance, block.lean, root.re, decay, block.size);
        halfTurn(block.distance, root.im, halfSine, halfCosine, block.size);
    }

    private static void root(
            double[] base, double[] gain, double re, double im, double[] outRe, double[] outIm, int n) {
        double halfIm = 0.5 * im;
        for (int i = 0; i < n; i++) {
            double a = 0.5 * mulAdd(gain[i], re, base[i]);
            double b = gain[i] * halfIm;
            double root = Math.sqrt(Math.sqrt(mulAdd(a, a, b * b)) + a);
            outRe[i] = root;
            outIm[i] = b / root;
        }
    }

    private static void decay(double[] distance, double[] lean, double[] rootRe, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Elementary.exp(Elementary.aboveUnderflow(-distance[i] * (rootRe[i] + lean[i])));
        }
    }

    private static void amplitude(
            double[] rootRe, double[] rootIm, double[] lean, double[] side, double[] outRe, double[] outIm, int n) {
        for (int i = 0; i < n; i++) {
            double re = rootRe[i];
            double im = rootIm[i];
            double power = re + lean[i];
            double lessOne = power - side[i];
            double pairRe = power * lessOne - im * im;
            double pairIm = im * (power + lessOne);
            outRe[i] = pairRe * re - pairIm * im;
            outIm[i] = mulAdd(pairRe, im, pairIm * re);
        }
    }

    /** Replaces each term by decay · weight / term. */
    private static void weigh(double[] re, double[] im, double[] decay, double weightRe, double weightIm, int n) {
        for (int i = 0; i < n; i++) {
            double a = re[i];
            double b = im[i];
            double scale = decay[i] / mulAdd(a, a, b * b);
            re[i] = mulAdd(a, weightRe, b * weightIm) * scale;
            im[i] = (a * weightIm - b * weightRe) * scale;
        }
    }

    /** The sine and cosine of half the angle distance · Im κ, give or take a sign that both share. */
    private static void halfTurn(double[] distance, double[] rootIm, double[] sine, double[] cosine, int n) {
        for (int i = 0; i < n; i++) {
            double turns = Elementary.fraction(distance[i] * rootIm[i] * TURNS_PER_RADIAN);
            sine[i] = Elementary.sinPi(turns);
            cosine[i] = Elementary.cosPi(turns);
        }
    }

    /** Adds the real part of term · exp(-i · angle). */
    private static void addRotated(double[] sine, double[] cosine, double[] re, double[] im, double[] sum, int n) {
        for (int i = 0; i < n; i++) {
            sum[i] += mulAdd(sine[i] + sine[i], im[i] * cosine[i] - re[i] * sine[i], re[i]);
        }
    }

    private static void timeValue(double[] sum, double[] unit, double[] gain, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = 0.5 * gain[i] * sum[i] * unit[i];
        }
    }

    static void addParity(double[] shareLeg, double[] cashLeg, double[] side, double sign, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double half = 0.5 * mulAdd(0.5 * (sign - side[i]), shareLeg[i] - cashLeg[i], out[i]);
            out[i] = half + Math.abs(half);
        }
    }
}
