package org.tfbs.pricing;

import org.tfbs.model.Greeks;
import org.tfbs.model.Limits;
import org.tfbs.model.Method;
import org.tfbs.model.PricingException;

/** American calls and puts, by the method that the valuation asks for. */
final class AmericanEngine implements Engine {
    private static final AmericanMethod AUTO = new AmericanAuto();
    private static final AmericanMethod GRIDS = new AmericanGrids(AUTO);

    @Override
    public double price(Valuation valuation) {
        return method(valuation.method()).price(new ExerciseFrame(valuation));
    }

    @Override
    public Greeks greeks(Valuation valuation) {
        if (!valuation.method().equals(Method.AUTO)) {
            throw PricingException.invalid(
                    "American Greeks come from scheme auto alone; leave out the scheme, N, M and the grid options");
        }
        return AmericanGreeks.of(new ExerciseFrame(valuation), price(valuation));
    }

    @Override
    public String describe(Valuation valuation) {
        return method(valuation.method()).describe(new ExerciseFrame(valuation));
    }

    /** The spot at which exercise starts to pay; of two such spots, the one nearer the strike. */
    double boundary(Valuation valuation) {
        AmericanMethod method = method(valuation.method());
        ExerciseFrame frame = new ExerciseFrame(valuation);
        frame.requireEarlyExercise();
        double x = method.boundary(frame);
        if (Double.isNaN(x) && frame.problem.twoSided()) {
            throw PricingException.notAvailable("early exercise pays at no spot with T = "
                    + Limits.show(valuation.contract().expiry())
                    + " years left: at these negative rates its two boundaries meet nearer to expiry");
        }
        double spot = frame.spotAt(x);
        if (!Double.isFinite(spot)) {
            throw PricingException.numeric("the exercise boundary is too far from the strike for this grid to find");
        }
        return spot;
    }

    String describeBoundary(Valuation valuation) {
        // Fails as the boundary itself would.
        boundary(valuation);
        return method(valuation.method()).describeBoundary(new ExerciseFrame(valuation));
    }

    private static AmericanMethod method(Method method) {
        return switch (method.scheme()) {
            case AUTO -> method.describesGrid() ? GRIDS : AUTO;
            case FRONT_FIXING, IMPLICIT, CRANK_NICOLSON, PRODUCT_INTEGRATION, COMPACT, THETA -> GRIDS;
            case LAPLACE, CHELYSHKOV, LEGENDRE, SPLINE, GRADED ->
                throw PricingException.invalid("scheme " + GridScheme.word(method.scheme())
                        + " does not handle early exercise; use auto, front_fixing, implicit, crank_nicolson,"
                        + " product_integration, compact or theta");
        };
    }
}
