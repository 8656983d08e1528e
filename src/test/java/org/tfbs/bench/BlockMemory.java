package org.tfbs.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import org.tfbs.pricing.OptionColumns;

/** What {@code Tfbs.puts} allocates besides its result, for ever more rows. */
public final class BlockMemory {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int WARM_UP_CALLS = 50;

    private BlockMemory() {}

    public static void main(String[] arguments) {
        for (int rows = 10_000; rows <= 1_000_000; rows *= 10) {
            OptionColumns book = Book.unrelated(rows);
            long bytes = Book.onOneThread(() -> allocated(book));
            System.out.printf(
                    Locale.ROOT, "%,d rows: the result and %,d bytes%n", rows, bytes - (long) Double.BYTES * rows);
        }
    }

    private static long allocated(OptionColumns book) {
        for (int call = 0; call < WARM_UP_CALLS; call++) {
            Book.puts(book);
        }
        long before = THREADS.getCurrentThreadAllocatedBytes();
        Book.puts(book);
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }
}
