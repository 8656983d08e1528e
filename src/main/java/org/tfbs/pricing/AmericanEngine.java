package org.tfbs.pricing;

import java.util.Locale;
import org.tfbs.model.Dynamics;
import org.tfbs.model.Greeks;
import org.tfbs.model.Limits;
import org.tfbs.model.PricingException;
import org.tfbs.model.Scheme;

/** American calls and puts: settles the cases that need no solve, and hands the rest to the method asked for. */
final class AmericanEngine implements Engine {
    @Override
    public double price(Valuation valuation) {
        ExerciseFrame frame = frame(valuation);
        if (isAuto(valuation)) {
            return frame.needsNoSolve() ? floor(frame) : AmericanAuto.price(frame);
        }
        return AmericanGrids.price(frame);
    }

    @Override
    public Greeks greeks(Valuation valuation) {
        ExerciseFrame frame = frame(valuation);
        if (!isAuto(valuation)) {
            throw PricingException.invalid(
                    "American Greeks come from scheme auto alone; leave out the scheme, N, M and the grid options");
        }
        return AmericanGreeks.of(frame, price(valuation));
    }

    @Override
    public String describe(Valuation valuation) {
        ExerciseFrame frame = frame(valuation);
        if (!isAuto(valuation)) {
            return AmericanGrids.describe(frame);
        }
        return frame.needsNoSolve() ? describeFloor(frame) : AmericanAuto.describe(frame);
    }

    /** The spot at which exercise starts to pay; of two such spots, the one nearer the strike. */
    double boundary(Valuation valuation) {
        ExerciseFrame frame = frame(valuation);
        frame.requireEarlyExercise();
        double x = isAuto(valuation) ? AmericanAuto.boundary(frame) : AmericanGrids.boundary(frame);
        if (Double.isNaN(x)) {
            throw PricingException.notAvailable("early exercise pays at no spot with T = "
                    + Limits.show(valuation.contract().expiry())
                    + " years left: at these negative rates its two boundaries meet nearer to expiry");
        }
        double spot = frame.spotAt(x);
        if (Double.isInfinite(spot)) {
            throw PricingException.numeric("the exercise boundary is above the largest number");
        }
        return spot;
    }

    /** What an American option is worth at least. */
    static double floor(ExerciseFrame frame) {
        return Math.max(frame.payoff(), Pricer.price(frame.european()));
    }

    static String describeFloor(ExerciseFrame frame) {
        return Pricer.price(frame.european()) < frame.payoff()
                ? "exercised at once for its payoff"
                : "early exercise adds nothing, so the European price: " + Pricer.describe(frame.european());
    }

    static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    private static boolean isAuto(Valuation valuation) {
        return valuation.method().scheme() == Scheme.AUTO && !valuation.method().describesGrid();
    }

    private static ExerciseFrame frame(Valuation valuation) {
        Dynamics dynamics = valuation.model().dynamics();
        if (dynamics != Dynamics.CAPUTO && dynamics != Dynamics.JUMARIE) {
            throw PricingException.invalid(
                    "model=" + word(dynamics) + " has no American options; use model=caputo or model=jumarie");
        }
        AmericanGrids.requireExercise(valuation.method());
        return new ExerciseFrame(valuation);
    }
}
