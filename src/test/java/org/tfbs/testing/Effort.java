package org.tfbs.testing;

import java.util.concurrent.atomic.AtomicInteger;
import org.tfbs.work.Work;

/** Counts the work that a calculation does, so that tests of caches need no clock. */
public final class Effort implements Work.Supervisor {
    private final AtomicInteger steps = new AtomicInteger();
    private final AtomicInteger solves = new AtomicInteger();

    private Effort() {}

    public static Effort of(Runnable calculation) {
        Effort effort = new Effort();
        return Work.supervised(effort, () -> {
            calculation.run();
            return effort;
        });
    }

    /** Each time step passes a checkpoint. */
    public int steps() {
        return steps.get();
    }

    /** Each solve announces its memory once. */
    public int solves() {
        return solves.get();
    }

    @Override
    public void checkpoint() {
        steps.incrementAndGet();
    }

    @Override
    public void willAllocate(long bytes) {
        solves.incrementAndGet();
    }
}
