package org.tfbs.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;
import org.tfbs.model.Scheme;

/** Ten times the time steps, for the schemes that use L1. {@link GridMemory} measures their memory. */
@Warmup(iterations = 2, time = 700, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 700, timeUnit = TimeUnit.MILLISECONDS)
public class GridStepsBenchmark extends Timed {
    static final int STEPS = 2_000;
    static final int SIZE = 400;

    private final GridPuts puts = new GridPuts();

    @Benchmark
    public double implicit() {
        return puts.next(Scheme.IMPLICIT, STEPS, SIZE);
    }

    @Benchmark
    @Ratio(label = "implicit, N from 2,000 to 20,000", against = "implicit", must = 15)
    public double implicitLonger() {
        return puts.next(Scheme.IMPLICIT, 10 * STEPS, SIZE);
    }

    @Benchmark
    public double compact() {
        return puts.next(Scheme.COMPACT, STEPS, SIZE);
    }

    @Benchmark
    @Ratio(label = "compact, N from 2,000 to 20,000", against = "compact", must = 15)
    public double compactLonger() {
        return puts.next(Scheme.COMPACT, 10 * STEPS, SIZE);
    }

    @Benchmark
    public double theta() {
        return puts.next(Scheme.THETA, STEPS, SIZE);
    }

    @Benchmark
    @Ratio(label = "theta, N from 2,000 to 20,000", against = "theta", must = 15)
    public double thetaLonger() {
        return puts.next(Scheme.THETA, 10 * STEPS, SIZE);
    }

    @Benchmark
    public double chelyshkov() {
        return puts.next(Scheme.CHELYSHKOV, STEPS, SIZE);
    }

    @Benchmark
    @Ratio(label = "chelyshkov, N from 2,000 to 20,000", against = "chelyshkov", must = 15)
    public double chelyshkovLonger() {
        return puts.next(Scheme.CHELYSHKOV, 10 * STEPS, SIZE);
    }

    @Benchmark
    public double spline() {
        return puts.next(Scheme.SPLINE, STEPS, SIZE);
    }

    @Benchmark
    @Ratio(label = "spline, N from 2,000 to 20,000", against = "spline", must = 15)
    public double splineLonger() {
        return puts.next(Scheme.SPLINE, 10 * STEPS, SIZE);
    }

    @Benchmark
    public double graded() {
        return puts.next(Scheme.GRADED, STEPS, SIZE);
    }

    @Benchmark
    @Ratio(label = "graded, N from 2,000 to 20,000", against = "graded", must = 15)
    public double gradedLonger() {
        return puts.next(Scheme.GRADED, 10 * STEPS, SIZE);
    }
}
