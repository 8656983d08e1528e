package org.tfbs.bench;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.tfbs.Tfbs;
import org.tfbs.pricing.OptionColumns;

/** The options that the transform's benchmarks price. */
final class Book {
    static final double ALPHA = 0.8;

    private static final ForkJoinPool ONE_THREAD = new ForkJoinPool(1);

    private Book() {}

    static OptionColumns unrelated(int size) {
        Random random = new Random(1);
        return new OptionColumns(
                random.doubles(size, 70, 140).toArray(),
                random.doubles(size, 90, 110).toArray(),
                random.doubles(size, 0, 0.06).toArray(),
                random.doubles(size, 0.15, 0.6).toArray(),
                random.doubles(size, 0, 0.04).toArray(),
                random.doubles(size, 0.1, 3).toArray());
    }

    /** Strikes from 50 to 150 on a spot of 100. */
    static OptionColumns chain(int size) {
        double[] strikes = new double[size];
        Arrays.setAll(strikes, row -> 50 + 100.0 * row / size);
        return new OptionColumns(
                filled(size, 100),
                strikes,
                filled(size, 0.04),
                filled(size, 0.25),
                filled(size, 0.01),
                filled(size, 1));
    }

    static double[] puts(OptionColumns book) {
        return Tfbs.puts(
                book.spot(), book.strike(), book.rate(), book.volatility(), book.dividend(), book.expiry(), ALPHA);
    }

    static double[] leanPuts(OptionColumns book) {
        double[] prices = new double[book.size()];
        for (int row = 0; row < prices.length; row++) {
            prices[row] = LeanBlackScholes.put(
                    book.spot()[row],
                    book.strike()[row],
                    book.rate()[row],
                    book.volatility()[row],
                    book.dividend()[row],
                    book.expiry()[row]);
        }
        return prices;
    }

    /** Runs work that would otherwise use every core. The caller waits without helping. */
    static <T> T onOneThread(Supplier<T> work) {
        var result = new FutureTask<>(work::get);
        ONE_THREAD.execute(result);
        try {
            return result.get();
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    private static double[] filled(int size, double value) {
        double[] column = new double[size];
        Arrays.fill(column, value);
        return column;
    }
}
