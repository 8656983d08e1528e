package org.tfbs.grid.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Solves an {@link ObstacleProblem} on finer and finer grids until the estimated error meets a goal.
 *
 * <p>Four step counts share one mesh. The last three are extrapolated, and the distance to the extrapolation of the
 * first three estimates the error in time. One solve on a mesh twice as fine measures the error in space. Whichever
 * is larger is refined.
 */
public final class Refinement {
    private static final int[] LADDER = {12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1024, 1536, 2048};
    private static final int RUNGS = 4;

    /** The error in space is measured with the fewest steps, and grows a little with more. */
    private static final double SPACE_MARGIN = 1.5;

    private static final double MOST_SECONDS_A_SOLVE = 0.4;

    private final ObstacleProblem problem;
    private final Goal goal;
    private final DyadicMesh coarsest;

    /**
     * Where the corner is carried away from the contact set faster than it spreads, it stays sharp, and no affordable
     * grid follows it. The solution without an obstacle has the same corner, so the difference of the two is smooth.
     */
    private final boolean findsLift;

    private final List<Level> levels = new ArrayList<>();
    private DyadicMesh mesh;
    private int parts;
    private int firstRung;

    private Refinement(ObstacleProblem problem, Goal goal, int firstRung) {
        this.problem = problem;
        this.goal = goal;
        this.firstRung = firstRung;
        coarsest = DyadicMesh.covering(problem);
        findsLift = goal instanceof Goal.Values && problem.slopeDecay() - problem.levelDecay() > problem.spread();
        parts = goal.firstParts();
        mesh = coarsest.split(parts);
    }

    /**
     * The first solution that meets the goal, or else the best affordable, so check its error. Empty if the solution
     * grows too fast to follow at all.
     */
    public static Optional<Solution> solve(ObstacleProblem problem, Goal goal) {
        for (int rung = 0; rung + RUNGS <= LADDER.length; rung++) {
            if (ObstacleSolver.canFollow(problem, LADDER[rung])) {
                Refinement refinement = new Refinement(problem, goal, rung);
                return refinement.affords(rung, refinement.parts) ? Optional.of(refinement.run()) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private Solution run() {
        while (true) {
            while (levels.size() < RUNGS) {
                levels.add(level(mesh, LADDER[firstRung + levels.size()]));
            }
            Errors errors = new Errors(level(coarsest.split(2 * parts), LADDER[firstRung]));
            if (errors.inTime + errors.inSpace <= goal.tolerance()) {
                return solution(errors);
            }
            boolean inSpace = errors.inSpace > Math.min(errors.inTime, 0.4 * goal.tolerance())
                    && errors.inSpace > 0.1 * errors.inTime;
            if (inSpace && affords(firstRung, 2 * parts)) {
                parts *= 2;
                mesh = coarsest.split(parts);
                levels.clear();
            } else if (errors.inTime > 0.2 * errors.inSpace && affords(firstRung + 1, parts)) {
                firstRung++;
                levels.remove(0);
            } else {
                return solution(errors);
            }
        }
    }

    private boolean affords(int rung, int newParts) {
        // Derivatives in α need the memory that α = 1 does without, so it is always counted.
        return rung + RUNGS <= LADDER.length
                && ObstacleSolver.seconds(0, LADDER[rung + RUNGS - 1], (double) coarsest.cells() * newParts)
                        <= MOST_SECONDS_A_SOLVE;
    }

    private Level level(DyadicMesh on, int steps) {
        Profile constrained = ObstacleSolver.solve(problem, on, steps, true);
        Profile free = findsLift ? ObstacleSolver.solve(problem, on, steps, false) : constrained;
        double[] values = constrained.valuesAt(mesh.nodes);
        if (findsLift) {
            double[] freeValues = free.valuesAt(mesh.nodes);
            for (int j = 0; j < values.length; j++) {
                values[j] -= freeValues[j];
            }
        }
        return new Level(constrained, free, values);
    }

    private int[] steps(int from) {
        return new int[] {LADDER[firstRung + from], LADDER[firstRung + from + 1], LADDER[firstRung + from + 2]};
    }

    private Gap extrapolate(int from, boolean constrained) {
        Profile[] profiles = new Profile[RUNGS - 1];
        for (int i = 0; i < profiles.length; i++) {
            Level level = levels.get(from + i);
            profiles[i] = constrained ? level.constrained : level.free;
        }
        return Gap.extrapolated(problem.alpha(), steps(from), profiles);
    }

    private Solution solution(Errors errors) {
        Gap gap = findsLift ? errors.gap.minus(extrapolate(1, false)) : errors.gap;
        return new Solution(gap, findsLift, mesh, steps(1), errors.atNodes, roughLifts(), errors.atUpperEnd);
    }

    /** How far v stands above the solution without an obstacle at each node, from the fewest steps. */
    private double[] roughLifts() {
        double[] lifts = new double[mesh.nodes.length];
        if (!findsLift && goal instanceof Goal.Values) {
            Level first = levels.get(0);
            double[] free = ObstacleSolver.solve(problem, mesh, LADDER[firstRung], false)
                    .valuesAt(mesh.nodes);
            for (int j = 0; j < lifts.length; j++) {
                double x = mesh.nodes[j];
                double gap = first.constrained.touchesAt(x) ? 0 : first.values[j];
                lifts[j] = gap - (x < 0 ? free[j] : Math.max(free[j], 0));
            }
        }
        return lifts;
    }

    /** The solves with one step count, and what they give at the nodes of the current mesh. */
    private static final class Level {
        final Profile constrained;
        final Profile free;
        final double[] values;

        Level(Profile constrained, Profile free, double[] values) {
            this.constrained = constrained;
            this.free = free;
            this.values = values;
        }
    }

    /** The estimates for the current levels. */
    private final class Errors {
        final Gap gap = extrapolate(1, true);
        final double[] atNodes = new double[mesh.nodes.length];
        double atUpperEnd;

        // The largest that count toward the goal.
        double inTime;
        double inSpace;

        Errors(Level finer) {
            if (goal instanceof Goal.Values wanted) {
                measure(wanted, finer);
            } else {
                inTime = apart(gap.upperEnd(), extrapolate(0, true).upperEnd());
                inSpace = SPACE_MARGIN * apart(finer.constrained.upperEnd, levels.get(0).constrained.upperEnd);
                atUpperEnd = inTime + inSpace;
            }
        }

        private void measure(Goal.Values wanted, Level finer) {
            double[] earlier = Gap.extrapolationWeights(problem.alpha(), steps(0));
            double[] later = Gap.extrapolationWeights(problem.alpha(), steps(1));
            double[] nodes = mesh.nodes;
            for (int j = 0; j < nodes.length; j++) {
                if (deepInContact(nodes[j], finer)) {
                    continue;
                }
                double change = 0;
                for (int i = 0; i < RUNGS - 1; i++) {
                    change += later[i] * levels.get(i + 1).values[j] - earlier[i] * levels.get(i).values[j];
                }
                double time = size(change);
                double space = SPACE_MARGIN * size(finer.values[j] - levels.get(0).values[j]);
                atNodes[j] = time + space;
                // Two nodes past each end count too, as they do in Solution.errorAt.
                if (nodes[Math.min(j + 2, nodes.length - 1)] >= wanted.from()
                        && nodes[Math.max(j - 2, 0)] <= wanted.to()) {
                    double weight = wanted.weight(Math.max(nodes[Math.max(j - 2, 0)], wanted.from()));
                    inTime = Math.max(inTime, time * weight);
                    inSpace = Math.max(inSpace, space * weight);
                }
            }
        }

        private boolean deepInContact(double x, Level finer) {
            boolean all = gap.touchesAt(x) && finer.constrained.touchesAt(x);
            for (int i = 0; all && i < RUNGS; i++) {
                all = levels.get(i).constrained.touchesAt(x);
            }
            return all;
        }

        private static double size(double difference) {
            return Double.isNaN(difference) ? Double.POSITIVE_INFINITY : Math.abs(difference);
        }

        /** Two solves that both find no contact agree. */
        private static double apart(double end, double otherEnd) {
            return Double.isNaN(end) && Double.isNaN(otherEnd) ? 0 : size(end - otherEnd);
        }
    }
}
