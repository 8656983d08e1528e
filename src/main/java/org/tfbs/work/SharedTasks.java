package org.tfbs.work;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Numbered tasks that any thread may claim. Unlike a parallel stream's caller, the caller here never waits for a task
 * that no one has begun, so a pool that is busy with another client's slow solve cannot hold it up.
 */
final class SharedTasks {
    private final int count;
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore ended = new Semaphore(0);
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    // Dropped at the end: a helper that is still queued must not keep the caller's arrays alive.
    private volatile IntConsumer task;

    SharedTasks(int count, IntConsumer task) {
        this.count = count;
        this.task = task;
    }

    /** Claims tasks until none is left, and returns how many. After a failure the rest are skipped. */
    int work() {
        int claimed = 0;
        for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
            claimed++;
            try {
                if (failure.get() == null) {
                    Work.checkpoint();
                    task.accept(index);
                }
            } catch (RuntimeException | Error thrown) {
                failure.compareAndSet(null, thrown);
            }
        }
        ended.release(claimed);
        return claimed;
    }

    void awaitEnd() {
        ended.acquireUninterruptibly(count);
        task = index -> {};
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
