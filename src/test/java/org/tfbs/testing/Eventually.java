package org.tfbs.testing;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.concurrent.Callable;

/** Waits for what another thread or process does. The limit is only there to end a test that has failed. */
public final class Eventually {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private Eventually() {}

    public static void await(Callable<Boolean> condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        try {
            while (!condition.call()) {
                if (System.nanoTime() > deadline) {
                    fail("the condition did not come true within " + PATIENCE.toSeconds() + " s");
                }
                Thread.sleep(10);
            }
        } catch (Exception failure) {
            fail(failure);
        }
    }
}
