package org.tfbs.laplace;

import static org.tfbs.special.Elementary.mulAdd;

import java.util.Arrays;
import org.tfbs.special.Complex;
import org.tfbs.special.Elementary;

/** The prices of a block whose rows differ only in spot and strike, and so share all but one exponential a node. */
final class ChainKernel {
    private ChainKernel() {}

    /**
     * Prices the block, or returns false if any row is beyond {@link Rule#SIX}.
     *
     * @param shared the rows' common problem, at a spot and strike of 1
     */
    static boolean prices(Problem shared, Block block, PriceKernel lanes, double[] out) {
        Tilted tilted = Tilted.of(shared.diffusion());
        Nodes nodes = Rule.SIX.nodes(shared.diffusion().alpha());
        if (!tilted.isUsable() || !FastRoute.hasMildCarry(shared) || !locate(shared.x(), tilted, nodes, block)) {
            return false;
        }
        int n = block.size;
        double scale = FastRoute.scale(shared, tilted);
        Arrays.fill(lanes.sum, 0, n, 0);
        for (int k = 0; k < nodes.count; k++) {
            Complex root = tilted.root(nodes, k);
            Complex below =
                    FastRoute.amplitude(nodes, k, root, tilted.tilt(), 1).times(0.5 * scale);
            Complex above =
                    FastRoute.amplitude(nodes, k, root, tilted.tilt(), -1).times(0.5 * scale);
            decay(block.x, tilted.tilt(), root.re(), lanes.decay, n);
            rotation(block.distance, root.im() * Elementary.TURNS_PER_RADIAN, lanes.sine, lanes.cosine, n);
            addNode(lanes, block.side, below.plus(above), below.minus(above), n);
        }
        Lanes.product(lanes.sum, block.strike, out, n);
        Lanes.scale(block.spot, FastRoute.shareDiscount(shared), block.shareLeg, n);
        Lanes.scale(block.strike, FastRoute.cashDiscount(shared), block.cashLeg, n);
        PriceKernel.addParity(
                block.shareLeg,
                block.cashLeg,
                block.side,
                shared.contract().type().sign(),
                out,
                n);
        return true;
    }

    /** Finds each row's x, and says whether the rule covers them all. */
    private static boolean locate(double carry, Tilted tilted, Nodes nodes, Block block) {
        int n = block.size;
        Lanes.quotient(block.spot, block.strike, block.x, n);
        Lanes.log(block.x, block.x, block.scratch, n);
        shift(block.x, carry, n);
        block.findSides();
        // On each side of the strike the excess is proportional to the distance.
        double room = Rule.SIX.headroom() + Math.log(1 + Math.abs(tilted.tilt()));
        double least = room / Block.FURTHEST_LOG_MONEYNESS;
        double lowest = -room / Math.max(tilted.worstExponent(-1, nodes), least);
        double highest = room / Math.max(tilted.worstExponent(1, nodes) - 1, least);
        Arrays.fill(block.fault, 0, n, 0);
        Lanes.require(block.strike, Block.LEAST_STRIKE, 1 / Block.LEAST_STRIKE, block.fault, n);
        Lanes.require(block.x, lowest, highest, block.fault, n);
        return tilted.isCovered(Rule.SIX, 0, 0) && Lanes.allEqual(block.fault, 0, n) && block.fault[0] == 0;
    }

    private static void shift(double[] x, double carry, int n) {
        for (int i = 0; i < n; i++) {
            x[i] += carry;
        }
    }

    private static void decay(double[] x, double tilt, double rootRe, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Elementary.exp(Elementary.aboveUnderflow(x[i] * tilt - Math.abs(x[i]) * rootRe));
        }
    }

    private static void rotation(double[] distance, double frequency, double[] sine, double[] cosine, int n) {
        for (int i = 0; i < n; i++) {
            double turns = Elementary.fraction(distance[i] * frequency);
            double rise = Elementary.rise(turns);
            double run = Elementary.run(turns);
            double scale = (rise + rise) / mulAdd(rise, rise, run * run);
            sine[i] = scale * run;
            cosine[i] = 1 - scale * rise;
        }
    }

    /** The amplitude is mean + side · swing. */
    private static void addNode(PriceKernel lanes, double[] side, Complex mean, Complex swing, int n) {
        double[] sine = lanes.sine;
        double[] cosine = lanes.cosine;
        double[] decay = lanes.decay;
        double[] sum = lanes.sum;
        double meanRe = mean.re();
        double meanIm = mean.im();
        double swingRe = swing.re();
        double swingIm = swing.im();
        for (int i = 0; i < n; i++) {
            double re = mulAdd(side[i], swingRe, meanRe);
            double im = mulAdd(side[i], swingIm, meanIm);
            sum[i] += decay[i] * mulAdd(re, cosine[i], im * sine[i]);
        }
    }
}
