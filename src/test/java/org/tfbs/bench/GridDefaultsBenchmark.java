package org.tfbs.bench;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.tfbs.model.Scheme;

/** One put by each of the nine schemes in turn, at its default size. */
public class GridDefaultsBenchmark extends Timed {
    private static final List<Scheme> SCHEMES = List.of(
            Scheme.IMPLICIT,
            Scheme.CRANK_NICOLSON,
            Scheme.PRODUCT_INTEGRATION,
            Scheme.COMPACT,
            Scheme.THETA,
            Scheme.CHELYSHKOV,
            Scheme.LEGENDRE,
            Scheme.SPLINE,
            Scheme.GRADED);

    private final GridPuts puts = new GridPuts();

    /** The yardstick of a target that is stated in time. */
    @Benchmark
    public void halfASecond() throws InterruptedException {
        Thread.sleep(500);
    }

    @Benchmark
    @Ratio(label = "all nine schemes at their default sizes / 500 ms", against = "halfASecond", must = 1)
    public double allNine() {
        return SCHEMES.stream().mapToDouble(scheme -> puts.next(scheme, 0, 0)).sum();
    }
}
