package org.tfbs.pricing;

import java.util.Arrays;
import org.tfbs.grid.Differences;
import org.tfbs.grid.Equation.Form;
import org.tfbs.grid.Mesh;
import org.tfbs.grid.Modes;
import org.tfbs.grid.NodalProfile;
import org.tfbs.grid.Solution;
import org.tfbs.grid.Solver;
import org.tfbs.grid.TimeRule;

/**
 * Richardson's extrapolation of two second-order solves, the finer with {@code steps} time steps, and its error as the
 * distance from the extrapolation before.
 *
 * @param errors at each node, the largest such distance nearby
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, compared or shown.
record Extrapolation(int steps, Solution solution, double[] nodes, double[] errors, Modes modeErrors) {
    static final int INTERVALS_PER_STEP = Integer.getInteger("ips", 8);
    static final double GRADING = Double.parseDouble(System.getProperty("g", "3"));

    private static final int FIRST_STEPS = 8;
    private static final int MOST_STEPS = 512;
    private static final int MOST_STEPS_FOR_MODES = 4096;
    private static final int POINTS = 6;

    /** Refines until the error is below {@code tolerance} everywhere, or the grid is as large as is worth a wait. */
    static Extrapolation refine(Problem problem, double tolerance) {
        FeatureMesh plan = plan(problem);
        Solution coarse = solve(problem, problem.motion(), plan, FIRST_STEPS);
        Solution earlier = coarse;
        for (int steps = 2 * FIRST_STEPS; ; steps *= 2) {
            Solution fine = solve(problem, problem.motion(), plan, steps);
            double[] nodes = coarseNodes(plan, steps);
            Solution latest = extrapolate(coarse, fine, plan, nodes);
            if (steps > 2 * FIRST_STEPS) {
                double[] errors = distances(latest, earlier, nodes);
                if (steps == MOST_STEPS || Arrays.stream(errors).allMatch(error -> error <= tolerance)) {
                    return new Extrapolation(
                            steps, latest, nodes, spread(errors), distance(latest.modes(), earlier.modes()));
                }
            }
            coarse = fine;
            earlier = latest;
        }
    }

    /** The extrapolation of a bumped motion on the grids that the problem's own motion needed. It has no estimate. */
    static Extrapolation bumped(Problem problem, Motion motion, int steps) {
        FeatureMesh plan = plan(problem);
        Solution coarse = solve(problem, motion, plan, steps / 2);
        Solution solution = extrapolate(coarse, solve(problem, motion, plan, steps), plan, coarseNodes(plan, steps));
        return new Extrapolation(steps, solution, new double[0], new double[0], new Modes(Double.NaN, Double.NaN));
    }

    /** The two modes alone, on many more steps: a spot far above the strike multiplies their error. */
    static Extrapolation modes(Problem problem) {
        Mesh least = Mesh.uniform(problem.domain().from(), problem.domain().to(), 2);
        Solution coarse = solve(problem, problem.motion(), least, MOST_STEPS_FOR_MODES / 4);
        Solution middle = solve(problem, problem.motion(), least, MOST_STEPS_FOR_MODES / 2);
        Solution fine = solve(problem, problem.motion(), least, MOST_STEPS_FOR_MODES);
        Modes latest = extrapolate(middle.modes(), fine.modes());
        Modes errors = distance(latest, extrapolate(coarse.modes(), middle.modes()));
        return new Extrapolation(
                MOST_STEPS_FOR_MODES, new Solution(fine.profile(), latest), new double[0], new double[0], errors);
    }

    /** The second-order rule for a motion. Averaging the derivative over a step suits a weight that is averaged. */
    static TimeRule timeRule(Motion motion) {
        return (motion.isSingular() ? TimeRule.PRODUCT_INTEGRATION : TimeRule.L2_1_SIGMA).dampedFor(Integer.getInteger("damp", 2));
    }

    /** The profile's error at an x on the mesh. */
    double errorAt(double x) {
        int found = Arrays.binarySearch(nodes, x);
        return errors[Math.min(found >= 0 ? found : -found - 1, errors.length - 1)];
    }

    long bytes() {
        return 3L * Double.BYTES * INTERVALS_PER_STEP * Math.min(steps, MOST_STEPS) / 2;
    }

    private static FeatureMesh plan(Problem problem) {
        return new FeatureMesh(problem, INTERVALS_PER_STEP * FIRST_STEPS);
    }

    private static double[] coarseNodes(FeatureMesh plan, int steps) {
        return plan.mesh(INTERVALS_PER_STEP * steps / 2).nodes();
    }

    private static Solution solve(Problem problem, Motion motion, FeatureMesh plan, int steps) {
        return solve(problem, motion, plan.mesh(INTERVALS_PER_STEP * steps), steps);
    }

    private static Solution solve(Problem problem, Motion motion, Mesh mesh, int steps) {
        return Solver.solve(
                problem.with(motion).equation(Form.UNIFORM, mesh.from(), mesh.to()),
                timeRule(problem.motion()),
                problem.motion().times(steps, GRADING),
                Differences.central(mesh));
    }

    private static Solution extrapolate(Solution coarse, Solution fine, FeatureMesh plan, double[] nodes) {
        double[] values = new double[nodes.length];
        Arrays.setAll(values, i -> extrapolate(coarse.profile().value(nodes[i]), fine.profile().value(nodes[i])));
        return new Solution(
                new NodalProfile(nodes, values, POINTS, plan.strikeNode(nodes.length - 1)),
                extrapolate(coarse.modes(), fine.modes()));
    }

    private static Modes extrapolate(Modes coarse, Modes fine) {
        return new Modes(extrapolate(coarse.constant(), fine.constant()), extrapolate(coarse.growing(), fine.growing()));
    }

    private static double extrapolate(double coarse, double fine) {
        return fine + (fine - coarse) / 3;
    }

    /** Every other node lies between the earlier ones, so this counts the error of interpolation too. */
    private static double[] distances(Solution latest, Solution earlier, double[] nodes) {
        return Arrays.stream(nodes)
                .map(x -> Math.abs(latest.profile().value(x) - earlier.profile().value(x)))
                .toArray();
    }

    private static Modes distance(Modes one, Modes other) {
        return new Modes(Math.abs(one.constant() - other.constant()), Math.abs(one.growing() - other.growing()));
    }

    /** Two extrapolations that are both wrong still cross somewhere, so a node takes the worst of its surroundings. */
    private static double[] spread(double[] errors) {
        int reach = Math.max(POINTS, errors.length / 64);
        double[] spread = new double[errors.length];
        for (int i = 0; i < errors.length; i++) {
            for (int j = Math.max(0, i - reach); j <= Math.min(errors.length - 1, i + reach); j++) {
                spread[i] = Math.max(spread[i], errors[j]);
            }
        }
        return spread;
    }
}
