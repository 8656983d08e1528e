package org.tfbs.host.xlloop;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Consumer;

/** One line for each thing that went wrong, and few enough that no client can flood a disk. */
final class Log {
    static final int LINES_A_MINUTE = 20;

    private final Consumer<String> lines;
    private Instant minuteEnds = Instant.MIN;
    private int count;

    Log(Consumer<String> lines) {
        this.lines = lines;
    }

    synchronized void note(String event) {
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        if (now.isAfter(minuteEnds)) {
            minuteEnds = now.plusSeconds(60);
            count = 0;
        }
        if (count < LINES_A_MINUTE) {
            lines.accept(now + " " + event.replaceAll("\\p{Cntrl}", " "));
        } else if (count == LINES_A_MINUTE) {
            lines.accept(now + " nothing more is logged until " + minuteEnds);
        }
        count = Math.min(count, LINES_A_MINUTE) + 1;
    }
}
