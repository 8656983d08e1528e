package org.tfbs.pricing;

import java.util.Locale;
import java.util.function.Supplier;
import org.tfbs.laplace.Laplace;
import org.tfbs.model.Barrier;
import org.tfbs.model.Contract;
import org.tfbs.model.Digital;
import org.tfbs.model.Dynamics;
import org.tfbs.model.Greeks;
import org.tfbs.model.GridOptions;
import org.tfbs.model.Knock;
import org.tfbs.model.Method;
import org.tfbs.model.Model;
import org.tfbs.model.PricingException;
import org.tfbs.model.Scheme;
import org.tfbs.model.Vanilla;

/** European, digital and barrier options by a named scheme, and by {@code auto} under the thesis's models. */
final class GridEngine implements Engine {
    /** What a scheme must meet at a size that it chose itself, as a share of the strike. */
    private static final double DEFAULT_TOLERANCE = 5e-4;

    /** A grid of the user's size gives its own price, however rough, unless it is off by this share of the strike. */
    private static final double GROSS_ERROR = 0.1;

    /** A default size is doubled only while its solve is estimated at less than this. */
    private static final double DOUBLING_SECONDS = 0.5;

    private static final double TRANSFORM_ERROR = 1e-10;

    /** A price, and how to get the rest. The error is in money, and NaN where it is unknown. */
    private record Answer(double price, Supplier<Greeks> greeks, String method, Supplier<Double> error) {}

    @Override
    public double price(Valuation valuation) {
        return answer(valuation).price;
    }

    @Override
    public Greeks greeks(Valuation valuation) {
        return answer(valuation).greeks.get();
    }

    @Override
    public String describe(Valuation valuation) {
        Answer answer = answer(valuation);
        double error = answer.error.get();
        return answer.method
                + (Double.isNaN(error)
                        ? ", error unknown and possibly large, because no finer method converges here"
                        : String.format(Locale.ROOT, ", estimated error %.1e", error));
    }

    private static Answer answer(Valuation valuation) {
        requireContract(valuation);
        Method method = valuation.method();
        boolean exactOnly = method.scheme() == Scheme.LAPLACE || method.equals(Method.AUTO);
        GridScheme scheme = exactOnly ? requireTransformOrAuto(valuation) : GridScheme.forPricing(method);
        if (valuation.contract() instanceof Barrier barrier && barrier.touchedAt(valuation.market().spot())) {
            return barrier.knock() == Knock.IN
                    ? answer(valuation.with(Vanilla.european(barrier.type(), barrier.strike(), barrier.expiry())))
                    : transformed(valuation.with(Model.caputo(1)), "knocked out already, with no grid");
        }
        if (valuation.contract().expiry() == 0) {
            return atExpiry(valuation);
        }
        // With no diffusion the schemes have nothing to work on, and the price is the model's limit.
        return exactOnly || valuation.market().volatility() == 0 ? accurate(valuation) : byScheme(valuation, scheme);
    }

    private static Answer byScheme(Valuation valuation, GridScheme scheme) {
        Method method = valuation.method();
        GridOptions options = method.options();
        boolean usersEnds = options.spotMin().isPresent() || options.spotMax().isPresent() || options.classicalBoundary();
        boolean usersSize = method.timeSteps() > 0 || method.spaceSize() > 0;
        GridPrice<SchemeLeg> solved =
                usersEnds || usersSize ? GridPrice.byScheme(valuation, scheme, 1) : atDefault(valuation, scheme);
        double price = solved.price();
        String name = "scheme " + GridScheme.word(scheme) + " on " + solved.size();
        if (usersSize && !usersEnds) {
            double error = distanceFromAccurate(valuation, price);
            if (error > GROSS_ERROR * Math.max(Claim.unit(valuation.contract()), price)) {
                throw PricingException.numeric(String.format(
                        Locale.ROOT, "%s is too coarse here: it errs by %.1e; raise N and M, or use auto", name, error));
            }
        }
        return new Answer(price, solved::greeks, name, () -> distanceFromAccurate(valuation, price));
    }

    /** The scheme's own price at its default size, doubled where that misses the tolerance, or a refusal. */
    private static GridPrice<SchemeLeg> atDefault(Valuation valuation, GridScheme scheme) {
        double accurate = accurate(valuation).price;
        double allowed = DEFAULT_TOLERANCE * Math.max(Claim.unit(valuation.contract()), accurate);
        for (int multiple = 1; ; multiple *= 2) {
            GridPrice<SchemeLeg> solved = GridPrice.byScheme(valuation, scheme, multiple);
            double error = Math.abs(solved.price() - accurate);
            if (error <= allowed) {
                return solved;
            }
            if (GridPrice.seconds(solved) > DOUBLING_SECONDS) {
                throw PricingException.numeric(String.format(
                        Locale.ROOT,
                        "scheme %s still errs by %.1e on a grid of %s; use auto, or give N and M to take a rougher price",
                        GridScheme.word(scheme),
                        error,
                        solved.size()));
            }
        }
    }

    /** Unlike a comparison of two grids, this also sees what s_min, s_max and the classical boundary cost. */
    private static double distanceFromAccurate(Valuation valuation, double price) {
        try {
            Answer accurate = accurate(valuation);
            return Math.abs(price - accurate.price) + accurate.error.get();
        } catch (PricingException outOfReach) {
            return Double.NaN;
        }
    }

    /** The model's price to the accuracy of {@code auto}, whatever the scheme. */
    private static Answer accurate(Valuation valuation) {
        Dynamics dynamics = valuation.model().dynamics();
        if (dynamics == Dynamics.CAPUTO || dynamics == Dynamics.FORWARD) {
            return transformed(valuation, "scheme laplace with no grid");
        }
        if (dynamics == Dynamics.HEAT) {
            try {
                return heat(valuation);
            } catch (PricingException outOfReach) {
                if (valuation.method().scheme() == Scheme.LAPLACE) {
                    throw outOfReach;
                }
            }
        }
        if (valuation.model().alpha() == 1) {
            return classical(valuation);
        }
        GridPrice<RefinedLeg> solved = GridPrice.refined(valuation);
        String name = "scheme auto, extrapolated from second-order grids up to " + solved.size();
        return new Answer(solved.price(), solved::greeks, name, () -> GridPrice.error(solved));
    }

    private static Answer heat(Valuation valuation) {
        HeatTransform heat = HeatTransform.of(valuation);
        double price = heat.price();
        double size = Math.max(price, heat.discount() * Math.max(heat.market().spot(), heat.contract().strike()));
        return new Answer(price, () -> heat.greeks(valuation), "scheme laplace with no grid", () -> TRANSFORM_ERROR * size);
    }

    /** At α = 1 every model is Black–Scholes, but each leaves it in its own direction. */
    private static Answer classical(Valuation valuation) {
        Answer exact = transformed(valuation.with(Model.caputo(1)), "Black-Scholes at alpha = 1, with no grid");
        Supplier<Greeks> greeks = () -> {
            Greeks g = exact.greeks.get();
            return new Greeks(g.price(), g.delta(), g.gamma(), g.vega(), g.theta(), g.rho(), g.dividendRho(), alphaAtOne(valuation));
        };
        return new Answer(exact.price, greeks, exact.method, exact.error);
    }

    private static double alphaAtOne(Valuation valuation) {
        try {
            return BumpedGreeks.alpha(valuation, GridPrice.refined(valuation)::onSameMesh);
        } catch (PricingException outOfReach) {
            return Double.NaN;
        }
    }

    private static Answer atExpiry(Valuation valuation) {
        String name = "the payoff at T = 0, with no grid";
        Dynamics dynamics = valuation.model().dynamics();
        if (dynamics == Dynamics.CAPUTO || dynamics == Dynamics.FORWARD) {
            return transformed(valuation, name);
        }
        // A line in the spot starts out classically under jumarie; under the other two it moves with a power of T.
        Answer exact = transformed(valuation.with(Model.caputo(1)), name);
        if (dynamics == Dynamics.JUMARIE || valuation.model().alpha() == 1 || exact.price == 0) {
            return exact;
        }
        Supplier<Greeks> greeks = () -> {
            Greeks g = exact.greeks.get();
            return new Greeks(g.price(), g.delta(), g.gamma(), g.vega(), Double.NaN, g.rho(), g.dividendRho(), g.alpha());
        };
        return new Answer(exact.price, greeks, name, exact.error);
    }

    private static Answer transformed(Valuation valuation, String name) {
        Contract contract = valuation.contract();
        double price = Laplace.price(contract, valuation.market(), valuation.model());
        return new Answer(
                price,
                () -> Laplace.greeks(contract, valuation.market(), valuation.model()),
                name,
                () -> TRANSFORM_ERROR * Math.max(price, Math.max(valuation.market().spot(), contract.strike())));
    }

    private static void requireContract(Valuation valuation) {
        Dynamics dynamics = valuation.model().dynamics();
        String model = "model=" + GridScheme.word(dynamics);
        if (valuation.contract() instanceof Barrier && dynamics != Dynamics.CAPUTO && dynamics != Dynamics.JUMARIE) {
            throw PricingException.invalid(model + " cannot price a barrier option; use caputo or jumarie");
        }
        if (valuation.contract() instanceof Digital && (dynamics == Dynamics.HEAT || dynamics == Dynamics.TIME_SPACE)) {
            throw PricingException.invalid(model + " cannot price a digital option; use caputo, forward or jumarie");
        }
    }

    private static GridScheme requireTransformOrAuto(Valuation valuation) {
        Dynamics dynamics = valuation.model().dynamics();
        if (valuation.method().scheme() == Scheme.LAPLACE && dynamics != Dynamics.HEAT) {
            throw PricingException.invalid("scheme laplace cannot solve model=" + GridScheme.word(dynamics)
                    + ", whose coefficients change with time; use one of " + GridScheme.words(GridScheme.AUTO));
        }
        if (valuation.method().describesGrid()) {
            throw PricingException.invalid(
                    "scheme laplace has no grid: leave out N, M and the grid options, or name a grid scheme");
        }
        return GridScheme.AUTO;
    }
}
