package org.tfbs.work;

import java.util.ArrayDeque;
import java.util.Deque;

/** A fixed amount of something, such as bytes or cores, that calls borrow and give back. */
public final class Quota {
    private static final long POLL_MILLIS = 50;

    private final long capacity;
    private final Deque<Thread> queue = new ArrayDeque<>();
    private long free;

    public Quota(long capacity) {
        this.capacity = capacity;
        free = capacity;
    }

    public long capacity() {
        return capacity;
    }

    /** Takes the amount if it is free and no one is queueing. */
    public synchronized boolean tryTake(long amount) {
        if (amount > free || !queue.isEmpty()) {
            return false;
        }
        free -= amount;
        return true;
    }

    /** Queues for the amount, first come first served. The poll runs meanwhile, and gives up by throwing. */
    synchronized void takeInTurn(long amount, Runnable poll) throws InterruptedException {
        Thread self = Thread.currentThread();
        queue.add(self);
        try {
            while (amount > free || !self.equals(queue.peek())) {
                wait(POLL_MILLIS);
                poll.run();
            }
            free -= amount;
        } finally {
            queue.remove(self);
            notifyAll();
        }
    }

    public synchronized void giveBack(long amount) {
        free += amount;
        notifyAll();
    }
}
