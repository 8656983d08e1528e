package org.tfbs.laplace;

import org.tfbs.model.Contract;
import org.tfbs.model.Digital;
import org.tfbs.model.Payout;
import org.tfbs.special.Complex;

/** One vanilla or digital option by a fixed {@link Rule}. The vector kernels compute the same formula. */
final class FastRoute {
    // A digital's transform falls off one power more slowly, and is given this much more room.
    private static final double STEP_EXCESS = 3;

    private FastRoute() {}

    /** The price, or NaN if the inputs are beyond the rules. */
    static double price(Problem problem) {
        Tilted tilted = Tilted.of(problem.diffusion());
        if (tilted == null || !(Math.abs(problem.x()) <= Block.FURTHEST_LOG_MONEYNESS) || !hasMildCarry(problem)) {
            return Double.NaN;
        }
        double alpha = problem.diffusion().alpha();
        Nodes six = Rule.SIX.nodes(alpha);
        double x = problem.x();
        double worst = tilted.worstExponent(x, six);
        if (problem.contract() instanceof Digital digital) {
            double excess = worst + STEP_EXCESS - (digital.payout() == Payout.CASH ? 0 : Math.max(x, 0));
            return tilted.isCovered(Rule.EIGHT, excess, 0)
                            && problem.errorInX() * Math.sqrt(tilted.gain()) < SafeRoute.TOLERANCE
                    ? digital(problem, digital, tilted, Rule.EIGHT.nodes(alpha))
                    : Double.NaN;
        }
        double excess = worst - Math.max(x, 0);
        if (tilted.isCovered(Rule.SIX, excess, tilted.tilt())) {
            return vanilla(problem, tilted, six);
        }
        return tilted.isCovered(Rule.EIGHT, excess, tilted.tilt())
                ? vanilla(problem, tilted, Rule.EIGHT.nodes(alpha))
                : Double.NaN;
    }

    /** Whether the forward model's change of spot and its discount factor leave the rules' errors small. */
    static boolean hasMildCarry(Problem problem) {
        double growth = -Math.min(problem.market().rate(), problem.market().dividend())
                * problem.contract().expiry();
        return !problem.forward()
                || (growth <= Block.LARGEST_GROWTH && problem.diffusion().dividend() <= Block.LARGEST_SKEW_DECAY);
    }

    /** Today's worth of a share paid at expiry, per unit of spot. */
    static double shareDiscount(Problem problem) {
        return problem.forward()
                ? Math.exp(-problem.market().dividend() * problem.contract().expiry())
                : Discounting.factor(
                        problem.diffusion().alpha(), problem.diffusion().dividend());
    }

    static double cashDiscount(Problem problem) {
        return problem.forward()
                ? Math.exp(problem.logDiscount())
                : Discounting.factor(
                        problem.diffusion().alpha(), problem.diffusion().rate());
    }

    /** What multiplies the sum over the nodes, per unit of strike. */
    static double scale(Problem problem, Tilted tilted) {
        return 0.5 * tilted.gain() * (problem.forward() ? Math.exp(problem.logDiscount()) : 1);
    }

    /** weight / (b (b - 1) κ), on the side of the strike where b = tilt + side · κ. */
    static Complex amplitude(Nodes nodes, int k, Complex root, double tilt, int side) {
        Complex power = root.plus(side * tilt);
        return new Complex(nodes.weightRe[k], nodes.weightIm[k])
                .over(power.times(power.plus(-side)).times(root));
    }

    private static double vanilla(Problem problem, Tilted tilted, Nodes nodes) {
        Contract contract = problem.contract();
        int side = problem.x() > 0 ? -1 : 1;
        double distance = Math.abs(problem.x());
        double lean = side * tilted.tilt();
        double sum = 0;
        for (int k = 0; k < nodes.count; k++) {
            Complex root = tilted.root(nodes, k);
            sum += amplitude(nodes, k, root, tilted.tilt(), side)
                    .times(Tilted.decay(distance, root.re() + lean, root.im()))
                    .re();
        }
        double timeValue = sum * scale(problem, tilted) * contract.strike();
        if (contract.type().sign() == side) {
            return timeValue;
        }
        double parity = problem.market().spot() * shareDiscount(problem) - contract.strike() * cashDiscount(problem);
        return timeValue - side * parity;
    }

    private static double digital(Problem problem, Digital digital, Tilted tilted, Nodes nodes) {
        boolean cash = digital.payout() == Payout.CASH;
        int side = problem.x() > 0 ? -1 : 1;
        double lean = side * tilted.tilt();
        double sum = 0;
        for (int k = 0; k < nodes.count; k++) {
            Complex root = tilted.root(nodes, k);
            sum += new Complex(nodes.weightRe[k], nodes.weightIm[k])
                    .over(root.plus(cash ? lean : lean - side).times(root))
                    .times(Tilted.decay(Math.abs(problem.x()), root.re() + lean, root.im()))
                    .re();
        }
        double outOfTheMoney = sum * scale(problem, tilted) * problem.payoffSize();
        if (digital.type().sign() == side) {
            return outOfTheMoney;
        }
        return (cash ? cashDiscount(problem) : problem.market().spot() * shareDiscount(problem)) - outOfTheMoney;
    }
}
