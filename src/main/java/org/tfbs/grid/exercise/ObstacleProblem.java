package org.tfbs.grid.exercise;

/**
 * The problem min(D^α v - Lv, v - g) = 0 for real x and t in (0, 1], where v starts from the obstacle
 * g = max(1 - e^x, 0) and Lv = a (v_xx - v_x) + t^ramp ((p - q) v_x - p v).
 *
 * <p>The solvers work on the gap u = v - g. Where x is below 0 it is pushed down by t^ramp (p - q e^x), so v can touch
 * g only where that is positive.
 *
 * @param diffusion a, above 0
 * @param levelDecay p, the rate at which L shrinks a constant
 * @param slopeDecay q, the rate at which L shrinks e^x
 */
public record ObstacleProblem(double alpha, double diffusion, double levelDecay, double slopeDecay, double ramp) {
    /** Whether v touches g at any time. */
    public boolean hasContact() {
        return levelDecay > 0 || slopeDecay < levelDecay;
    }

    /** Whether the contact set, if there is one, has a lower end as well as an upper one. */
    public boolean twoSided() {
        return levelDecay < 0;
    }

    /** The upper end of the contact set as t tends to 0. It is never higher later. */
    public double firstUpperEnd() {
        return levelDecay > 0 && slopeDecay > levelDecay ? Math.log(levelDecay) - Math.log(slopeDecay) : 0;
    }

    /** The lower end of the contact set as t tends to 0. It is never lower later. */
    public double firstLowerEnd() {
        return twoSided() ? Math.log(-levelDecay) - Math.log(-slopeDecay) : Double.NEGATIVE_INFINITY;
    }

    /** The upper end of the contact set in the steady state, or minus infinity if none is known. */
    public double steadyUpperEnd() {
        return ramp == 0 && levelDecay > 0 ? -Math.log1p(1 / operator(1, 0).rightward()) : Double.NEGATIVE_INFINITY;
    }

    /** How far diffusion spreads the obstacle's corner by t = 1. */
    double spread() {
        return Math.sqrt(2 * diffusion);
    }

    /** How far, and which way, the first-order term carries the corner by t = 1. */
    double travel() {
        return slopeDecay - levelDecay + diffusion;
    }

    /** The operator {@code shift - L} at a time. */
    Operator operator(double time, double shift) {
        double strength = ramp == 0 ? 1 : Math.pow(time, ramp);
        return new Operator(diffusion, strength * levelDecay, strength * slopeDecay, shift);
    }

    /** Constant coefficients, whose Green's function is one decaying exponential on each side of its source. */
    record Operator(double diffusion, double levelDecay, double slopeDecay, double shift) {
        double drift() {
            return levelDecay - slopeDecay - diffusion;
        }

        double reaction() {
            return shift + levelDecay;
        }

        /** One over the height of the Green's function. */
        double stiffness() {
            return Math.sqrt(drift() * drift() + 4 * diffusion * reaction());
        }

        /** The rate at which a source's effect dies away to its left. */
        double leftward() {
            return rate(-drift());
        }

        /** The rate at which a source's effect dies away to its right. */
        double rightward() {
            return rate(drift());
        }

        // Each root is taken in the form that adds, since the other cancels when diffusion is slight.
        private double rate(double headwind) {
            return headwind > 0
                    ? (stiffness() + headwind) / (2 * diffusion)
                    : 2 * reaction() / (stiffness() - headwind);
        }
    }
}
