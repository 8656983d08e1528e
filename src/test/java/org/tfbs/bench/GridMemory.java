package org.tfbs.bench;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import org.tfbs.model.Scheme;
import org.tfbs.work.Work;

/** The heap that an L1 solve holds half way through, for ten times the time steps. */
public final class GridMemory {
    private static final double MUST = 2;

    // Large enough that the solve outweighs the collector's rounding to whole regions.
    private static final int SIZE = 4_000;

    private GridMemory() {}

    /** Prints rows in the form of the benchmarks' table. */
    public static void main(String[] arguments) {
        GridPuts puts = new GridPuts();
        int steps = GridStepsBenchmark.STEPS;
        for (Scheme scheme : List.of(
                Scheme.IMPLICIT, Scheme.COMPACT, Scheme.THETA, Scheme.CHELYSHKOV, Scheme.SPLINE, Scheme.GRADED)) {
            puts.next(scheme, steps / 10, SIZE);
            long few = heldBytes(puts, scheme, steps);
            double ratio = (double) heldBytes(puts, scheme, 10 * steps) / few;
            System.out.printf(
                    Locale.ROOT,
                    "| %s, memory for N from 2,000 (%.1f MB) to 20,000 | %.3g | %.4g, %s | |%n",
                    scheme.name().toLowerCase(Locale.ROOT),
                    few / 1e6,
                    ratio,
                    MUST,
                    ratio <= 0 ? "not measured" : ratio <= MUST ? "met" : "not met");
        }
    }

    private static long heldBytes(GridPuts puts, Scheme scheme, int steps) {
        Probe probe = new Probe(steps / 2);
        long before = liveBytes();
        Work.supervised(probe, () -> puts.next(scheme, steps, SIZE));
        return probe.bytes - before;
    }

    private static long liveBytes() {
        // The serial collector leaves some garbage in place in three full collections out of four.
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 4; i++) {
            System.gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
        return least;
    }

    /** The solver passes one checkpoint in each step. */
    private static final class Probe implements Work.Supervisor {
        private int stepsToGo;
        private long bytes;

        Probe(int steps) {
            stepsToGo = steps;
        }

        @Override
        public void checkpoint() {
            if (--stepsToGo == 0) {
                bytes = liveBytes();
            }
        }

        @Override
        public void willAllocate(long announced) {}
    }
}
