package org.tfbs.host.xlloop;

import java.time.Duration;

/**
 * What clients may use, all together.
 *
 * @param solves how many long calls run at once, and as many medium ones
 * @param requestBytes memory for arguments
 * @param solveBytes memory for calculations and their results
 * @param stall how long a client may pause in the middle of a request or a reply
 * @param transfer how long one request or reply may take to travel
 */
public record ServerLimits(
        int connections, int solves, long requestBytes, long solveBytes, Duration stall, Duration transfer) {
    /** Excel has up to 1,024 calculation threads. */
    public static final int DEFAULT_CONNECTIONS = 2000;

    /** A third of the heap each for requests and for solves leaves a third for caches and the collector. */
    public static ServerLimits of(int connections, int solves) {
        long third = Runtime.getRuntime().maxMemory() / 3;
        return new ServerLimits(connections, solves, third, third, Duration.ofSeconds(3), Duration.ofSeconds(60));
    }
}
