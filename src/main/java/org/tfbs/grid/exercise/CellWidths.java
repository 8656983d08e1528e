package org.tfbs.grid.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses the cells of the coarsest mesh: narrow in a few zones, and widening with the distance from them. */
final class CellWidths {
    /** How much wider a cell may be for each unit of its distance from a zone. */
    private static final double GROWTH = 0.9;

    // Widths, as shares of the thickness of what each zone holds.
    private static final double CORNER_CELL = 0.45;
    private static final double CONTACT_CELL = 0.22;
    private static final double FRONT_CELL = 0.6;

    /** How many spreads an end of contact usually moves. */
    private static final double CONTACT_ZONE = 1.8;

    /** In spreads and travels. At small α the tails are only exponential. */
    private static final double REACH = 16;

    /** Below a lower end the errors of the constant and of e^x may cancel. This far down they no longer do. */
    private static final double FAR_SIDE = 3;

    /** Past the logarithm of any ratio of two doubles. */
    private static final double FARTHEST = 1500;

    private static final double NARROWEST = 1e-8;

    /** The narrowest cell. */
    final double unit;

    private final ObstacleProblem problem;
    private final List<Zone> zones = new ArrayList<>();

    private record Zone(double from, double to, double width) {
        /** Far from the corner the obstacle is nearly flat and errors matter less. */
        double widthOver(double low, double high) {
            double distance = Math.max(0, Math.max(from - high, low - to));
            return width * Math.max(1, 0.3 * Math.min(Math.abs(low), Math.abs(high))) + GROWTH * distance;
        }
    }

    CellWidths(ObstacleProblem problem) {
        this.problem = problem;
        double spread = problem.spread();
        double drift = problem.levelDecay() - problem.slopeDecay();
        double start = problem.firstUpperEnd();
        // Diffusion makes a layer that a fast decay thins, and so does a drift that presses it against the contact set.
        double layer = Math.min(spread / Math.sqrt(Math.max(problem.levelDecay(), 1)), 1);
        double pressed = drift > 0 ? Math.min(layer, 3 * problem.diffusion() / drift) : layer;
        double contactWidth = Math.max(CONTACT_CELL * pressed, NARROWEST);
        double retreat = Math.min(CONTACT_ZONE * spread, start - problem.steadyUpperEnd());
        if (drift > 0) {
            retreat = Math.min(retreat, 6 * pressed + problem.diffusion());
        }
        double frontWidth = Math.min(FRONT_CELL * (spread + 0.3 * Math.abs(drift)), 1);
        unit = drift < 0 ? Math.max(contactWidth, Math.min(0.02 * -drift, 0.1)) : contactWidth;
        zones.add(new Zone(0, 0, Math.max(unit, CORNER_CELL * pressed)));
        zones.add(new Zone(start - retreat, start, unit));
        zones.add(new Zone(start, start + Math.max(-drift, 0) + layer, frontWidth));
        if (problem.twoSided() && problem.hasContact()) {
            double lower = problem.firstLowerEnd();
            double advance = Math.min(CONTACT_ZONE * spread, -lower);
            zones.add(new Zone(lower, lower + advance, Math.max(CONTACT_CELL * layer, Math.min(0.02 * drift, 0.1))));
            zones.add(new Zone(lower - drift - layer, lower, frontWidth));
        }
    }

    /** The doublings of the cells that lead from the corner to the end of the mesh on one side. */
    int[] march(int side) {
        IntStream.Builder doublings = IntStream.builder();
        double distance = Math.min(reach(side), FARTHEST);
        for (double covered = 0; covered < distance; ) {
            int power = 0;
            while (fits(side * covered, side * (covered + unit * (2L << power)))) {
                power++;
            }
            doublings.add(power);
            covered += unit * (1L << power);
        }
        return doublings.build().toArray();
    }

    private double reach(int side) {
        double travel = Math.max(side * problem.travel(), side < 0 ? problem.diffusion() : 0);
        double start = problem.twoSided() && problem.hasContact() ? problem.firstLowerEnd() : problem.firstUpperEnd();
        double reach = REACH * (problem.spread() + travel);
        return side > 0 ? reach : reach - start + (problem.twoSided() ? FAR_SIDE : 0);
    }

    private boolean fits(double from, double to) {
        double low = Math.min(from, to);
        double high = Math.max(from, to);
        for (Zone zone : zones) {
            if (high - low > 1.4 * zone.widthOver(low, high)) {
                return false;
            }
        }
        return true;
    }
}
