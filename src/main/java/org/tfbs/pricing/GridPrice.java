package org.tfbs.pricing;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.tfbs.model.Dynamics;
import org.tfbs.model.Greeks;
import org.tfbs.model.Limits;
import org.tfbs.model.PricingException;

/** A valuation solved on grids: the first leg less any second, turned from the units of a claim into money. */
final class GridPrice<L extends Leg> {
    private static final double TOLERANCE = 5e-6;
    private static final double TIME_SPACE_TOLERANCE = 1e-4;

    /** A price so far above the strike that this share of it is more than the tolerance is held to this instead. */
    private static final double RELATIVE_TOLERANCE = 1e-9;

    private final Valuation valuation;
    private final Motion motion;
    private final List<L> legs;

    private GridPrice(Valuation valuation, Function<Claim, L> solve) {
        this.valuation = valuation;
        motion = Motion.of(valuation);
        legs = Claim.of(valuation.contract()).stream().map(solve).toList();
    }

    static GridPrice<SchemeLeg> byScheme(Valuation valuation, SchemeLeg.Run run) {
        double x = position(valuation);
        return new GridPrice<>(valuation, claim -> new SchemeLeg(valuation, run, claim, x));
    }

    /** To the accuracy of {@code auto}, or refused. */
    static GridPrice<RefinedLeg> refined(Valuation valuation) {
        Motion motion = Motion.of(valuation);
        double x = position(valuation);
        double tolerance = motion.model().dynamics() == Dynamics.TIME_SPACE ? TIME_SPACE_TOLERANCE : TOLERANCE;
        // Half is kept for the other leg of a knock-in, or for the line that parity carries.
        double share = tolerance / 2 / motion.discount();
        GridPrice<RefinedLeg> solved = new GridPrice<>(valuation, claim -> new RefinedLeg(claim, motion, x, share));
        double allowed = Math.max(tolerance * Claim.unit(valuation.contract()), RELATIVE_TOLERANCE * solved.price());
        if (!(error(solved) <= allowed)) {
            throw PricingException.numeric(String.format(
                    Locale.ROOT,
                    "auto cannot reach its accuracy at sigma = %s, T = %s, alpha = %s: a grid of %s still errs by about"
                            + " %.1e; give N and M to take a rougher price",
                    Limits.show(motion.volatility()),
                    Limits.show(motion.expiry()),
                    Limits.show(motion.alpha()),
                    solved.size(),
                    error(solved)));
        }
        return solved;
    }

    static double error(GridPrice<RefinedLeg> solved) {
        return solved.money(solved.motion)
                * solved.legs.stream().mapToDouble(RefinedLeg::error).sum();
    }

    static double seconds(GridPrice<SchemeLeg> solved) {
        return solved.legs.stream().mapToDouble(leg -> leg.budget().seconds()).sum();
    }

    double price() {
        return checked(money(motion) * sample(false).value());
    }

    Greeks greeks() {
        Sample sample = sample(true);
        double perSpot = Math.exp(motion.shift()) / valuation.contract().strike();
        double money = money(motion);
        return BumpedGreeks.of(
                valuation,
                checked(money * sample.value()),
                money * perSpot * sample.slope(),
                money * perSpot * sample.curvature() * perSpot,
                this::onSameMesh);
    }

    double onSameMesh(Valuation bumped) {
        Motion other = Motion.of(bumped);
        double x = position(bumped);
        double value = legs.get(0).onSameMesh(other, x);
        return money(other) * (legs.size() == 1 ? value : value - legs.get(1).onSameMesh(other, x));
    }

    String size() {
        return legs.get(legs.size() - 1).size();
    }

    private Sample sample(boolean derivatives) {
        double x = position(valuation);
        Sample first = legs.get(0).sample(x, derivatives);
        return legs.size() == 1 ? first : first.minus(legs.get(1).sample(x, derivatives));
    }

    private double money(Motion under) {
        return under.discount() * Claim.unit(valuation.contract());
    }

    private double checked(double price) {
        if (!Double.isFinite(price)) {
            throw Problem.overflow(motion);
        }
        return Math.max(price, 0);
    }

    private static double position(Valuation valuation) {
        return Claim.logRatio(valuation.market().spot(), valuation.contract().strike())
                + Motion.of(valuation).shift();
    }
}
