package org.tfbs.pricing;

import java.util.Locale;
import org.tfbs.model.Dynamics;
import org.tfbs.model.Exercise;
import org.tfbs.model.Greeks;
import org.tfbs.model.Scheme;
import org.tfbs.model.Vanilla;

/** Sends each valuation to the engine that can price it. */
public final class Pricer {
    private static final Engine TRANSFORM = new TransformEngine();
    private static final Engine GRID = new GridEngine();
    private static final AmericanEngine AMERICAN = new AmericanEngine();

    private Pricer() {}

    public static double price(Valuation valuation) {
        return engine(valuation).price(valuation);
    }

    /** A Greek that is infinite, or cannot be had to its accuracy, is NaN. */
    public static Greeks greeks(Valuation valuation) {
        return engine(valuation).greeks(valuation);
    }

    /** The σ that gives {@code price}; the valuation's own volatility is ignored. */
    public static double impliedVolatility(double price, Valuation valuation) {
        return ImpliedVolatility.solve(price, valuation);
    }

    /** One sentence on the model, scheme and grid that price this, and the estimated error. */
    public static String explain(Valuation valuation) {
        String model = valuation.model().dynamics().name().toLowerCase(Locale.ROOT);
        return "Model " + model + ", " + engine(valuation).describe(valuation) + ".";
    }

    /**
     * The spot at which early exercise starts to pay; of two such spots, the one nearer the strike. The valuation's own
     * spot is ignored.
     */
    public static double exerciseBoundary(Valuation valuation) {
        return AMERICAN.boundary(valuation);
    }

    /** As {@link #explain}, for {@link #exerciseBoundary}, which has a solve of its own. */
    public static String explainBoundary(Valuation valuation) {
        return "Model " + GridScheme.word(valuation.model().dynamics()) + ", " + AMERICAN.describeBoundary(valuation)
                + ".";
    }

    static String describe(Valuation valuation) {
        return engine(valuation).describe(valuation);
    }

    static boolean isAmerican(Valuation valuation) {
        return valuation.contract() instanceof Vanilla vanilla && vanilla.exercise() == Exercise.AMERICAN;
    }

    static boolean usesTransform(Valuation valuation) {
        Dynamics dynamics = valuation.model().dynamics();
        Scheme scheme = valuation.method().scheme();
        return !isAmerican(valuation)
                && (dynamics == Dynamics.CAPUTO || dynamics == Dynamics.FORWARD)
                && (scheme == Scheme.LAPLACE
                        || (scheme == Scheme.AUTO && !valuation.method().describesGrid()));
    }

    private static Engine engine(Valuation valuation) {
        if (usesTransform(valuation)) {
            return TRANSFORM;
        }
        if (isAmerican(valuation)) {
            return AMERICAN;
        }
        return GRID;
    }
}
