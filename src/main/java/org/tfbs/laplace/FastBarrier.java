package org.tfbs.laplace;

import org.tfbs.model.Barrier;
import org.tfbs.model.Knock;
import org.tfbs.special.Complex;

/**
 * One barrier option by a fixed {@link Rule}: the vanilla transform, corrected at each barrier by a multiple of the
 * transform of the time at which that barrier is the first to be touched.
 */
final class FastBarrier {
    // The tilt's exponential is applied apart from κ's, so neither may leave the polynomial's accurate range.
    private static final double LARGEST_TILTED_SPAN = 10;
    // Between closer barriers the two corrections cancel.
    private static final double LEAST_SCALED_WIDTH = 0.1;
    // The payoff jumps at a barrier, so the transform falls off more slowly than a vanilla's.
    private static final double JUMP_EXCESS = 0.5;

    /**
     * The spot or a barrier.
     *
     * @param x ln(level / K)
     * @param tilted K · exp(tilt · x) · gain / 2
     * @param inTheMoney the payoff's sign there, or 0
     */
    private record Level(double level, double x, double tilted, int inTheMoney) {}

    private final Barrier option;
    private final Diffusion diffusion;
    private final Tilted tilted;
    private final Level spot;
    private final Level lower;
    private final Level upper;

    private FastBarrier(Problem problem, Barrier option, Tilted tilted) {
        this.option = option;
        this.tilted = tilted;
        diffusion = problem.diffusion();
        spot = level(problem.market().spot(), problem.x());
        lower = option.hasLower() ? level(option.lower(), Math.log(option.lower() / option.strike())) : spot;
        upper = option.hasUpper() ? level(option.upper(), Math.log(option.upper() / option.strike())) : spot;
    }

    /** The price, or NaN if the inputs are beyond the rules. */
    static double price(Problem problem, Barrier option) {
        Tilted tilted = Tilted.of(problem.diffusion());
        if (tilted == null || option.touchedAt(problem.market().spot())) {
            return Double.NaN;
        }
        return new FastBarrier(problem, option, tilted).price(problem.unit());
    }

    private Level level(double level, double x) {
        int sign = option.type().sign();
        double weight = 0.5 * tilted.gain() * option.strike() * Math.exp(tilted.tilt() * x);
        return new Level(level, x, weight, (x > 0) == (sign > 0) ? sign : 0);
    }

    private double price(double unit) {
        double span = Math.max(upper.x, 0) - Math.min(lower.x, 0);
        boolean narrow = option.hasLower()
                && option.hasUpper()
                && (upper.x - lower.x) * Math.sqrt(tilted.gain()) < LEAST_SCALED_WIDTH;
        if (!(span * (1 + Math.abs(tilted.tilt())) <= LARGEST_TILTED_SPAN) || narrow) {
            return Double.NaN;
        }
        Nodes six = Rule.SIX.nodes(diffusion.alpha());
        double largest = Math.max(Math.max(upper.level, unit), Math.max(option.rebate(), option.upperRebate()));
        double worst =
                Math.max(tilted.worstExponent(spot.x - lower.x, six), tilted.worstExponent(spot.x - upper.x, six));
        double excess = Math.max(Math.max(worst, tilted.worstExponent(spot.x, six)), 0) + JUMP_EXCESS;
        excess += Math.log(largest / unit);
        if (tilted.isCovered(Rule.SIX, excess, 0)) {
            return sum(six);
        }
        return largest < 100 * unit && tilted.isCovered(Rule.EIGHT, excess, 0)
                ? sum(Rule.EIGHT.nodes(diffusion.alpha()))
                : Double.NaN;
    }

    private double sum(Nodes nodes) {
        double sum = 0;
        for (int k = 0; k < nodes.count; k++) {
            sum += atNode(nodes, k);
        }
        return sum;
    }

    private double atNode(Nodes nodes, int k) {
        Complex root = tilted.root(nodes, k);
        Complex lambda = new Complex(nodes.lambdaRe[k], nodes.lambdaIm[k]);
        Complex weight = new Complex(nodes.weightRe[k], nodes.weightIm[k]);
        Complex bond = weight.over(lambda.plus(diffusion.rate()));
        Complex share = weight.over(lambda.plus(diffusion.dividend()));
        Complex below = FastRoute.amplitude(nodes, k, root, tilted.tilt(), 1);
        Complex above = FastRoute.amplitude(nodes, k, root, tilted.tilt(), -1);
        boolean out = option.knock() == Knock.OUT;
        double rebateRe = out ? nodes.annuityRe[k] : bond.re();
        double rebateIm = out ? nodes.annuityIm[k] : bond.im();
        Complex rebate = new Complex(rebateRe, rebateIm);

        Complex fall = Tilted.decay(spot.x - lower.x, root.re(), root.im()).times(option.hasLower() ? 1 : 0);
        Complex rise = Tilted.decay(upper.x - spot.x, root.re(), root.im()).times(option.hasUpper() ? 1 : 0);
        Complex downAndBack = fall.times(fall);
        Complex upAndBack = rise.times(rise);
        Complex atLower = vanilla(lower, root, below, above, bond, share).minus(rebate.times(option.rebate()));
        Complex atUpper = vanilla(upper, root, below, above, bond, share).minus(rebate.times(option.upperRebate()));
        double touched = atLower.times(fall.times(upAndBack.plus(-1)))
                .times(spot.tilted / lower.tilted)
                .plus(atUpper.times(rise.times(downAndBack.plus(-1))).times(spot.tilted / upper.tilted))
                .over(downAndBack.times(upAndBack).plus(-1))
                .re();
        return out
                ? vanilla(spot, root, below, above, bond, share).re() - touched
                : option.rebate() * bond.re() + touched;
    }

    /** The weighted transform of the vanilla option at a level. */
    private Complex vanilla(Level at, Complex root, Complex below, Complex above, Complex bond, Complex share) {
        double re = at.x > 0 ? above.re() : below.re();
        double im = at.x > 0 ? above.im() : below.im();
        return Tilted.decay(Math.abs(at.x), root.re(), root.im())
                .times(new Complex(re * at.tilted, im * at.tilted))
                .plus(share.times(at.inTheMoney * at.level))
                .minus(bond.times(at.inTheMoney * option.strike()));
    }
}
