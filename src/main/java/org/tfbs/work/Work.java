package org.tfbs.work;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The hooks through which a host oversees a calculation. Without a supervisor they cost next to nothing. */
public final class Work {
    /** A host's view of one call. It may be asked from several threads, and stops the call by throwing. */
    public interface Supervisor {
        void checkpoint();

        /** The call is about to hold this much memory until its current solve ends. */
        void willAllocate(long bytes);

        default boolean mayUseOtherCores() {
            return true;
        }
    }

    private static final ThreadLocal<@Nullable Supervisor> SUPERVISOR = new ThreadLocal<>();

    private Work() {}

    public static <T> T supervised(@Nullable Supervisor supervisor, Supplier<T> calculation) {
        Supervisor outer = SUPERVISOR.get();
        SUPERVISOR.set(supervisor);
        try {
            return calculation.get();
        } finally {
            SUPERVISOR.set(outer);
        }
    }

    /** Long loops call this every few milliseconds at most. Whatever it throws must be let through. */
    public static void checkpoint() {
        Supervisor supervisor = SUPERVISOR.get();
        if (supervisor != null) {
            supervisor.checkpoint();
        }
    }

    /** A solve calls this before it allocates more than about a megabyte. */
    public static void willAllocate(long bytes) {
        Supervisor supervisor = SUPERVISOR.get();
        if (supervisor != null) {
            supervisor.willAllocate(bytes);
        }
    }

    /**
     * Runs tasks 0 to count - 1 on every core of the caller's fork-join pool, under the caller's supervisor. The first
     * failure is thrown once the tasks under way have ended.
     */
    public static void inParallel(int count, IntConsumer task) {
        Supervisor supervisor = SUPERVISOR.get();
        var tasks = new SharedTasks(count, task);
        ForkJoinPool own = ForkJoinTask.getPool();
        ForkJoinPool pool = own == null ? ForkJoinPool.commonPool() : own;
        int cores = supervisor == null || supervisor.mayUseOtherCores() ? cores(pool) : 1;
        for (int helper = 1; helper < Math.min(cores, count); helper++) {
            pool.execute(() -> supervised(supervisor, tasks::work));
        }
        tasks.work();
        tasks.awaitEnd();
    }

    private static int cores(ForkJoinPool pool) {
        // The common pool leaves one core to its caller.
        return pool.equals(ForkJoinPool.commonPool())
                ? Math.min(pool.getParallelism() + 1, Runtime.getRuntime().availableProcessors())
                : pool.getParallelism();
    }
}
