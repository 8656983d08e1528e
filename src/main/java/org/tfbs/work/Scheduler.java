package org.tfbs.work;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares cores and memory among calls whose cost is not known beforehand.
 *
 * <p>Every call starts at once. As it uses processor time it needs a place in the lane for medium calls, then in the
 * lane for long ones. Where no place or no memory is free, it is abandoned and run afresh once there is. So a waiting
 * call holds neither memory nor a lock, and a call never queues behind a far longer one. Calculations must be pure.
 */
public final class Scheduler {
    private static final long MEDIUM_NANOS = 10_000_000;
    private static final long LONG_NANOS = 300_000_000;
    /** A call that waits for another's solve uses no processor time, yet must not keep a medium place for long. */
    private static final long MOST_STAY_NANOS = 3_000_000_000L;

    private static final long LOOK_NANOS = 2_000_000;
    private static final long LOOK_AT_CLIENT_NANOS = 40_000_000;
    private static final long MEMORY_POLL_MILLIS = 20;

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    /** A call that needs more memory than there is for all calls together. */
    public static final class TooLarge extends Exception {
        private static final long serialVersionUID = 1L;

        private TooLarge(long bytes, long capacity) {
            super("the call needs " + (bytes >> 20) + " MB and calls may use " + (capacity >> 20) + " MB");
        }
    }

    private record Lane(long afterNanos, Quota places) {}

    private final List<Lane> lanes;
    private final Quota memory;

    public Scheduler(int placesInEachLane, long memoryBytes) {
        lanes = List.of(
                new Lane(MEDIUM_NANOS, new Quota(placesInEachLane)), new Lane(LONG_NANOS, new Quota(placesInEachLane)));
        memory = new Quota(memoryBytes);
    }

    /**
     * A call for the current thread to run. It keeps the memory of its result until it is closed.
     *
     * @param wanted whether the client still waits; asked a few dozen times a second, by one thread at a time
     */
    public Call newCall(long resultBytes, BooleanSupplier wanted) {
        return new Call(resultBytes, wanted);
    }

    /** One call's claim on the cores and the memory. */
    public final class Call implements Work.Supervisor, AutoCloseable {
        private static final int NO_LANE = -1;

        private final long resultBytes;
        private final BooleanSupplier wanted;
        private final long threadId = Thread.currentThread().getId();
        private final Map<Thread, Long> solveBytes = new HashMap<>();

        private volatile long nextLook = System.nanoTime() + LOOK_NANOS;
        private volatile boolean abandoned;
        private volatile boolean oneCore;
        // Not at once: a client that closes only its sending half looks gone, yet may still read a quick answer.
        private long nextLookAtClient = nextLook + LONG_NANOS;
        private long processorAtFirstLook = -1;
        private int lane = NO_LANE;
        private @Nullable Quota place;
        private long placeSince;
        private long neededBytes;
        private long heldBytes;
        private boolean unwanted;

        private Call(long resultBytes, BooleanSupplier wanted) {
            this.resultBytes = resultBytes;
            this.wanted = wanted;
            neededBytes = resultBytes;
        }

        /** The calculation's result. Throws {@link CancellationException} once the client has left. */
        public <T> T run(Supplier<T> calculation) throws TooLarge, InterruptedException {
            while (true) {
                awaitAdmission();
                try {
                    return Work.supervised(this, calculation);
                } catch (CancellationException stopped) {
                    close();
                    if (!abandoned || unwanted) {
                        throw stopped;
                    }
                    abandoned = false;
                    solveBytes.clear();
                } finally {
                    leaveLane();
                    keepOnly(resultBytes);
                }
            }
        }

        private void awaitAdmission() throws TooLarge, InterruptedException {
            if (neededBytes > memory.capacity()) {
                throw new TooLarge(neededBytes, memory.capacity());
            }
            while (true) {
                if (lane != NO_LANE) {
                    lanes.get(lane).places().takeInTurn(1, () -> requireWanted(System.nanoTime()));
                    occupyLane();
                }
                if (hold(neededBytes)) {
                    return;
                }
                leaveLane();
                Thread.sleep(MEMORY_POLL_MILLIS);
                requireWanted(System.nanoTime());
            }
        }

        @Override
        public void checkpoint() {
            long now = System.nanoTime();
            if (abandoned || now - nextLook >= 0) {
                look(now);
            }
        }

        private synchronized void look(long now) {
            if (abandoned) {
                throw abandon();
            }
            nextLook = now + LOOK_NANOS;
            requireWanted(now);
            if (lane + 1 == lanes.size()) {
                return;
            }
            // Processor time, because on a crowded machine even a quick call can take long.
            long processor = THREADS.getThreadCpuTime(threadId);
            if (processorAtFirstLook < 0) {
                processorAtFirstLook = processor;
            }
            Lane next = lanes.get(lane + 1);
            boolean overstayed = place != null && now - placeSince > MOST_STAY_NANOS;
            if (overstayed || processor - processorAtFirstLook >= next.afterNanos()) {
                leaveLane();
                lane++;
                if (!next.places().tryTake(1)) {
                    throw abandon();
                }
                occupyLane();
            }
        }

        @Override
        public synchronized void willAllocate(long bytes) {
            solveBytes.merge(Thread.currentThread(), bytes, Math::max);
            long total = resultBytes;
            for (long each : solveBytes.values()) {
                total += each;
            }
            if (!hold(total)) {
                // Solves that do not fit side by side may still fit one after another.
                oneCore |= total > memory.capacity();
                neededBytes = Math.max(neededBytes, oneCore ? resultBytes + bytes : total);
                throw abandon();
            }
        }

        @Override
        public boolean mayUseOtherCores() {
            return !oneCore;
        }

        private void requireWanted(long now) {
            if (now - nextLookAtClient >= 0) {
                nextLookAtClient = now + LOOK_AT_CLIENT_NANOS;
                if (!wanted.getAsBoolean()) {
                    unwanted = true;
                    throw abandon();
                }
            }
        }

        private CancellationException abandon() {
            abandoned = true;
            return new CancellationException("the scheduler stopped this calculation");
        }

        private boolean hold(long bytes) {
            if (bytes > heldBytes && !memory.tryTake(bytes - heldBytes)) {
                return false;
            }
            heldBytes = Math.max(heldBytes, bytes);
            return true;
        }

        private void keepOnly(long bytes) {
            if (heldBytes > bytes) {
                memory.giveBack(heldBytes - bytes);
                heldBytes = bytes;
            }
        }

        private void occupyLane() {
            place = lanes.get(lane).places();
            placeSince = System.nanoTime();
        }

        private void leaveLane() {
            if (place != null) {
                place.giveBack(1);
                place = null;
            }
        }

        @Override
        public void close() {
            keepOnly(0);
        }
    }
}
