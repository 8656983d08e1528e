package org.tfbs.host.xlloop;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import org.tfbs.work.Quota;

/** One connection's share of the memory for arguments. */
final class RequestMemory implements RequestReader.Account {
    /** Needs no share, so that large requests cannot crowd out ordinary ones. */
    static final long FREE_BYTES = 16_384;

    private static final long POLL_MILLIS = 10;

    private final Quota shared;
    private final Duration patience;
    private long used;
    private long held;
    private long waitedMillis;

    RequestMemory(Quota shared, Duration patience) {
        this.shared = shared;
        this.patience = patience;
    }

    @Override
    public void charge(long bytes) throws IOException {
        used += bytes;
        long lacking = used - FREE_BYTES - held;
        if (lacking <= 0) {
            return;
        }
        long step = Math.max(lacking, FREE_BYTES);
        if (held + step > shared.capacity()) {
            throw new Refusal("the arguments need more than the " + (shared.capacity() >> 20)
                    + " MB that requests may use; " + Session.MORE_MEMORY);
        }
        while (!shared.tryTake(step)) {
            pause();
        }
        held += step;
    }

    /** Two requests that each hold a part may be waiting for each other, so the wait is short. */
    private void pause() throws IOException {
        if (waitedMillis >= patience.toMillis()) {
            throw new Refusal("other large requests fill the server's memory; try again, or " + Session.MORE_MEMORY);
        }
        try {
            Thread.sleep(POLL_MILLIS);
            waitedMillis += POLL_MILLIS;
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    void release() {
        if (held > 0) {
            shared.giveBack(held);
        }
        used = 0;
        held = 0;
        waitedMillis = 0;
    }
}
