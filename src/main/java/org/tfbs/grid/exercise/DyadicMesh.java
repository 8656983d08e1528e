package org.tfbs.grid.exercise;

import java.util.Arrays;

/**
 * A mesh whose cell widths are one width times powers of two, so that a step needs few exponentials. The obstacle's
 * corner at x = 0 is two nodes, one for each side.
 */
public final class DyadicMesh {
    /** How fast cells widen with their distance from a layer. */
    private static final double GROWTH = 0.7;

    /** The share of a layer's thickness at which that growth starts. */
    private static final double CORE = 0.5;

    /** The widest cell, in spreads, where an end of contact may pass. */
    private static final double BUSY_CELL = 0.5;

    /** How many spreads the ends of contact usually move. */
    private static final double BUSY_ZONE = 2;

    /** In spreads and travels. At small α the tails are only exponential. */
    private static final double REACH = 20;

    /** Past the logarithm of any ratio of two doubles. */
    private static final double FARTHEST = 1500;

    private static final double NARROWEST = 1e-8;

    final double[] nodes;

    /** Cell j, from node j to node j + 1, is {@code unit} times two to this power wide. */
    final int[] doublings;

    final double unit;

    /** The node for x = 0 from below. The next is x = 0 from above. */
    final int corner;

    private DyadicMesh(double[] nodes, int[] doublings, double unit, int corner) {
        this.nodes = nodes;
        this.doublings = doublings;
        this.unit = unit;
        this.corner = corner;
    }

    /** The coarsest mesh that follows the problem's layers: at the corner and where each end of contact starts. */
    public static DyadicMesh covering(ObstacleProblem problem) {
        Widths widths = new Widths(problem);
        double reach = REACH * problem.spread();
        double start = problem.twoSided() ? problem.firstLowerEnd() : problem.firstUpperEnd();
        int[] left = widths.march(-1, reach - start + REACH * Math.max(-problem.travel(), problem.diffusion()));
        int[] right = widths.march(1, reach + REACH * Math.max(problem.travel(), 0));
        int[] doublings = new int[left.length + 1 + right.length];
        for (int j = 0; j < left.length; j++) {
            doublings[left.length - 1 - j] = left[j];
        }
        System.arraycopy(right, 0, doublings, left.length + 1, right.length);
        return of(doublings, widths.unit, left.length);
    }

    public int cells() {
        return doublings.length - 1;
    }

    /** This mesh with each cell cut into equal parts. */
    public DyadicMesh split(int parts) {
        int[] finer = new int[cells() * parts + 1];
        int next = 0;
        for (int j = 0; j < doublings.length; j++) {
            int end = next + (j == corner ? 1 : parts);
            Arrays.fill(finer, next, end, doublings[j]);
            next = end;
        }
        return of(finer, unit / parts, corner * parts);
    }

    /** The last cell between the first {@code size} nodes that starts at or below x, or else the first cell. */
    static int cellOf(double[] nodes, int size, double x) {
        int low = 0;
        for (int high = size - 1; high - low > 1; ) {
            int middle = (low + high) >>> 1;
            if (nodes[middle] <= x) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static DyadicMesh of(int[] doublings, double unit, int corner) {
        double[] nodes = new double[doublings.length + 1];
        for (int j = corner - 1; j >= 0; j--) {
            nodes[j] = nodes[j + 1] - unit * (1L << doublings[j]);
        }
        for (int j = corner + 1; j < doublings.length; j++) {
            nodes[j + 1] = nodes[j] + unit * (1L << doublings[j]);
        }
        return new DyadicMesh(nodes, doublings, unit, corner);
    }

    /** The width that each place asks for. */
    private static final class Widths {
        private final ObstacleProblem problem;
        private final double unit;
        private final double start;
        private final double startWidth;
        private final double busyFrom;
        private final double busyTo;
        private final double busyWidth;

        Widths(ObstacleProblem problem) {
            this.problem = problem;
            double spread = problem.spread();
            double drift = problem.levelDecay() - problem.slopeDecay();
            double layer = Math.min(spread, 1);
            if (problem.levelDecay() > 1) {
                layer /= Math.sqrt(problem.levelDecay());
            }
            start = problem.twoSided() ? problem.firstLowerEnd() : problem.firstUpperEnd();
            startWidth = Math.max(CORE * layer, Math.min(0.1 * Math.abs(drift), 0.1 * Math.abs(start)));
            if (drift > 0) {
                layer = Math.min(layer, problem.diffusion() / drift);
            }
            unit = Math.max(CORE * GROWTH * layer, NARROWEST);
            double lowest = start - BUSY_ZONE * spread - (problem.twoSided() ? drift : 0);
            busyFrom = Math.max(lowest, problem.steadyUpperEnd());
            busyTo = start + Math.max(-drift, 0);
            busyWidth = Math.min(BUSY_CELL * (spread + 0.5 * Math.abs(drift)), 0.5);
        }

        /** The doublings of the cells that lead from the corner to a distance on one side. */
        int[] march(int side, double distance) {
            int[] doublings = new int[16];
            int count = 0;
            for (double covered = 0; covered < Math.min(distance, FARTHEST); count++) {
                int power = 0;
                while (fits(side * covered, side * unit * (2L << power))) {
                    power++;
                }
                if (count == doublings.length) {
                    doublings = Arrays.copyOf(doublings, 2 * count);
                }
                doublings[count] = power;
                covered += unit * (1L << power);
            }
            return Arrays.copyOf(doublings, count);
        }

        private boolean fits(double from, double step) {
            double low = Math.min(from, from + step);
            double high = Math.max(from, from + step);
            double wanted = unit + GROWTH * Math.abs(from);
            wanted = Math.min(wanted, GROWTH * (startWidth + distance(low, high, start, start)));
            wanted = Math.min(
                    wanted, busyWidth * (1 + 0.1 * Math.abs(from)) + GROWTH * distance(low, high, busyFrom, busyTo));
            return high - low <= 1.3 * wanted;
        }

        private static double distance(double low, double high, double otherLow, double otherHigh) {
            return Math.max(0, Math.max(otherLow - high, low - otherHigh));
        }
    }
}
