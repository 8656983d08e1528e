package org.tfbs.pricing;

import org.tfbs.grid.exercise.Curve;
import org.tfbs.grid.exercise.DyadicMesh;
import org.tfbs.grid.exercise.FrontFixing;
import org.tfbs.grid.exercise.ObstacleProblem;
import org.tfbs.grid.exercise.ObstacleSolver;
import org.tfbs.model.Method;
import org.tfbs.model.PricingException;
import org.tfbs.model.Scheme;

/** American prices from one grid of the caller's choosing. */
final class AmericanGrids {
    private static final ExerciseCache<Grid, Curve> CURVES = new ExerciseCache<>(Curve::bytes);

    private record Grid(ObstacleProblem problem, Scheme scheme, int steps, int size) {}

    private AmericanGrids() {}

    static void requireExercise(Method method) {
        if (method.scheme() != Scheme.AUTO && method.scheme() != Scheme.FRONT_FIXING) {
            throw PricingException.invalid("scheme " + AmericanEngine.word(method.scheme())
                    + " does not handle early exercise; use auto or front_fixing");
        }
    }

    static double price(ExerciseFrame frame) {
        if (frame.needsNoSolve()) {
            return AmericanEngine.floor(frame);
        }
        Curve curve = curve(grid(frame));
        double gap = curve.touchesAt(frame.moneyness) ? 0 : curve.value(frame.moneyness);
        return Math.max(frame.payoff() + frame.scale * gap, AmericanEngine.floor(frame));
    }

    static double boundary(ExerciseFrame frame) {
        return frame.valuation.contract().expiry() == 0
                ? frame.boundaryAtExpiry()
                : curve(grid(frame)).upperEnd();
    }

    static String describe(ExerciseFrame frame) {
        Grid grid = grid(frame);
        return "scheme " + AmericanEngine.word(grid.scheme) + " on " + grid.steps + " x " + grid.size;
    }

    private static Grid grid(ExerciseFrame frame) {
        Method method = frame.valuation.method();
        Grid grid = new Grid(
                frame.problem,
                method.scheme(),
                method.timeSteps() == 0 ? 400 : method.timeSteps(),
                method.spaceSize() < 4 ? 800 : method.spaceSize());
        if (FrontFixing.seconds(0, grid.steps, grid.size) > 10) {
            throw PricingException.numeric("the grid is too large");
        }
        if (grid.scheme == Scheme.FRONT_FIXING && frame.problem.twoSided()) {
            throw PricingException.invalid(
                    "scheme front_fixing follows one boundary, and these rates give two; use auto");
        }
        return grid;
    }

    private static Curve curve(Grid grid) {
        return CURVES.get(grid, () -> {
            if (grid.scheme == Scheme.FRONT_FIXING) {
                return FrontFixing.solve(grid.problem, grid.steps, grid.size, 2);
            }
            DyadicMesh mesh = DyadicMesh.covering(grid.problem);
            return ObstacleSolver.gap(grid.problem, mesh.split(1 + (grid.size - 1) / mesh.cells()), grid.steps);
        });
    }
}
