package org.tfbs.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tfbs.testing.Eventually.await;

import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WorkTest {
    private final ForkJoinPool pool = new ForkJoinPool(2);

    @AfterEach
    void stop() {
        pool.shutdownNow();
    }

    @Test
    void everyTaskRunsOnceEvenWhenThePoolIsBusy() {
        var blocker = new CompletableFuture<Integer>();
        var runs = new AtomicIntegerArray(1000);
        pool.execute(blocker::join);
        pool.submit(() -> Work.inParallel(runs.length(), runs::incrementAndGet)).join();
        blocker.complete(0);
        assertThat(IntStream.range(0, runs.length()).map(runs::get)).containsOnly(1);
    }

    @Test
    void aFailureReachesTheCallerAsItIs() {
        var failure = new IllegalStateException();
        assertThatThrownBy(() -> Work.inParallel(100, index -> {
                    if (index == 50) {
                        throw failure;
                    }
                }))
                .isSameAs(failure);
    }

    @Test
    void helpersStopWithTheirCaller() {
        Set<Thread> spinning = ConcurrentHashMap.newKeySet();
        Supplier<Integer> forever = () -> {
            Work.inParallel(2, index -> {
                spinning.add(Thread.currentThread());
                while (true) {
                    Work.checkpoint();
                }
            });
            return 0;
        };
        pool.submit(() -> assertThatThrownBy(() -> new Scheduler(1, 100)
                                .newCall(0, () -> spinning.size() < 2)
                                .run(forever))
                        .isInstanceOf(CancellationException.class))
                .join();
    }

    @Test
    void solvesThatDoNotFitSideBySideRunOneAfterAnother() {
        var arrivals = new AtomicInteger();
        Supplier<Integer> threadsUsed = () -> {
            Set<Thread> threads = ConcurrentHashMap.newKeySet();
            Work.inParallel(2, index -> {
                threads.add(Thread.currentThread());
                arrivals.incrementAndGet();
                await(() -> arrivals.get() >= 2);
                Work.willAllocate(70);
            });
            return threads.size();
        };
        assertThat(pool.submit(() ->
                                new Scheduler(1, 100).newCall(0, () -> true).run(threadsUsed))
                        .join())
                .isOne();
    }
}
