package org.tfbs.pricing;

import org.tfbs.grid.exercise.Goal;
import org.tfbs.grid.exercise.Jet;
import org.tfbs.grid.exercise.ObstacleProblem;
import org.tfbs.grid.exercise.Sensitivities;
import org.tfbs.grid.exercise.Sensitivities.Gradient;
import org.tfbs.model.Greeks;

/**
 * American Greeks. Delta and gamma are derivatives of the solution's own curve, and the rest are differences on its
 * grid. That grid does not depend on the spot, so all are smooth in it.
 */
final class AmericanGreeks {
    /** Curvature needs a finer mesh than the price does. */
    private static final int FIRST_PARTS = 16;

    private static final ExerciseCache<Request, Sensitivities> SENSITIVITIES =
            new ExerciseCache<>(Sensitivities::bytes);

    private record Request(ObstacleProblem problem, double rampPerAlpha, Goal goal) {}

    private AmericanGreeks() {}

    static Greeks of(ExerciseFrame frame, double price) {
        if (frame.needsNoSolve()) {
            return frame.problem.hasContact() && Pricer.price(frame.european()) < frame.payoff()
                            || frame.exercisedAtZero()
                    ? ofPayoff(frame, price)
                    : Pricer.greeks(frame.european());
        }
        Sensitivities sensitivities = sensitivities(frame);
        double x = frame.moneyness;
        if (sensitivities.solution().gap().touchesAt(x)) {
            return ofPayoff(frame, price);
        }
        Greeks base = sensitivities.solution().isLift() ? Pricer.greeks(frame.european()) : ofPayoff(frame, price);
        Jet gap = sensitivities.solution().gap().at(x);
        Gradient gradient = sensitivities.at(x);
        double spot = frame.valuation.market().spot();
        double perSpot = frame.scale / spot;
        double delta = base.delta() + (frame.isCall ? gap.value() - gap.slope() : perSpot * gap.slope());
        return new Greeks(
                price,
                delta,
                Math.max(base.gamma() + perSpot * (gap.curvature() - gap.slope()) / spot, 0),
                Math.max(base.vega() + frame.vega(gradient), 0),
                base.theta() + frame.theta(gradient),
                base.rho() + frame.rho(gradient),
                base.dividendRho() + frame.dividendRho(gradient),
                base.alpha() + frame.alphaSensitivity(gradient));
    }

    private static Greeks ofPayoff(ExerciseFrame frame, double price) {
        double delta = frame.payoff() > 0 ? frame.valuation.contract().type().sign() : 0;
        return new Greeks(price, delta, 0, 0, 0, 0, 0, 0);
    }

    private static Sensitivities sensitivities(ExerciseFrame frame) {
        Goal usual = finer(AmericanAuto.usualGoal(frame));
        Goal goal = AmericanAuto.error(frame, AmericanAuto.solve(frame, usual)) <= AmericanAuto.TOLERANCE
                ? usual
                : finer(AmericanAuto.localGoal(frame));
        return SENSITIVITIES.get(
                new Request(frame.problem, frame.rampPerAlpha(), goal),
                () -> new Sensitivities(frame.problem, frame.rampPerAlpha(), AmericanAuto.solve(frame, goal)));
    }

    private static Goal finer(Goal.Values goal) {
        return new Goal.Values(goal.from(), goal.to(), goal.tilted(), goal.tolerance() / 4, FIRST_PARTS);
    }
}
