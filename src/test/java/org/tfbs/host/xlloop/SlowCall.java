package org.tfbs.host.xlloop;

import java.util.function.Function;
import java.util.stream.IntStream;

/** A real call that takes minutes: American prices at so many volatilities that no solve serves two. */
public final class SlowCall {
    public static final String NAME = "TFBS_AMERICAN_PUT";

    private SlowCall() {}

    /** The arguments, with the column in the caller's own form. */
    public static Object[] arguments(Function<double[], Object> column) {
        double[] volatilities =
                IntStream.range(0, 50_000).mapToDouble(row -> 0.2 + row * 1e-5).toArray();
        return new Object[] {100.0, 100.0, 0.05, column.apply(volatilities), 0.0, 1.0, 0.8};
    }
}
