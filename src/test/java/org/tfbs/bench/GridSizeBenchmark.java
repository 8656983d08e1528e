package org.tfbs.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;
import org.tfbs.model.Scheme;

/** Ten times the space intervals, for the banded schemes. */
@Warmup(iterations = 2, time = 700, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 700, timeUnit = TimeUnit.MILLISECONDS)
public class GridSizeBenchmark extends Timed {
    private static final int STEPS = 400;
    private static final int SIZE = 1_000;

    private final GridPuts puts = new GridPuts();

    @Benchmark
    public double implicit() {
        return puts.next(Scheme.IMPLICIT, STEPS, SIZE);
    }

    @Benchmark
    @Ratio(label = "implicit, M from 1,000 to 10,000", against = "implicit", must = 12)
    public double implicitWider() {
        return puts.next(Scheme.IMPLICIT, STEPS, 10 * SIZE);
    }

    @Benchmark
    public double crankNicolson() {
        return puts.next(Scheme.CRANK_NICOLSON, STEPS, SIZE);
    }

    @Benchmark
    @Ratio(label = "crank_nicolson, M from 1,000 to 10,000", against = "crankNicolson", must = 12)
    public double crankNicolsonWider() {
        return puts.next(Scheme.CRANK_NICOLSON, STEPS, 10 * SIZE);
    }

    @Benchmark
    public double productIntegration() {
        return puts.next(Scheme.PRODUCT_INTEGRATION, STEPS, SIZE);
    }

    @Benchmark
    @Ratio(label = "product_integration, M from 1,000 to 10,000", against = "productIntegration", must = 12)
    public double productIntegrationWider() {
        return puts.next(Scheme.PRODUCT_INTEGRATION, STEPS, 10 * SIZE);
    }

    @Benchmark
    public double compact() {
        return puts.next(Scheme.COMPACT, STEPS, SIZE);
    }

    @Benchmark
    @Ratio(label = "compact, M from 1,000 to 10,000", against = "compact", must = 12)
    public double compactWider() {
        return puts.next(Scheme.COMPACT, STEPS, 10 * SIZE);
    }

    @Benchmark
    public double theta() {
        return puts.next(Scheme.THETA, STEPS, SIZE);
    }

    @Benchmark
    @Ratio(label = "theta, M from 1,000 to 10,000", against = "theta", must = 12)
    public double thetaWider() {
        return puts.next(Scheme.THETA, STEPS, 10 * SIZE);
    }

    @Benchmark
    public double spline() {
        return puts.next(Scheme.SPLINE, STEPS, SIZE);
    }

    @Benchmark
    @Ratio(label = "spline, M from 1,000 to 10,000", against = "spline", must = 12)
    public double splineWider() {
        return puts.next(Scheme.SPLINE, STEPS, 10 * SIZE);
    }

    @Benchmark
    public double graded() {
        return puts.next(Scheme.GRADED, STEPS, SIZE);
    }

    @Benchmark
    @Ratio(label = "graded, M from 1,000 to 10,000", against = "graded", must = 12)
    public double gradedWider() {
        return puts.next(Scheme.GRADED, STEPS, 10 * SIZE);
    }
}
