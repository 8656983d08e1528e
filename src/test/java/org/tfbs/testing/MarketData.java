package org.tfbs.testing;

import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real market data, which is not ours to ship. Tests that need it look in a folder beside the project. */
public final class MarketData {
    private MarketData() {}

    /** A file under {@code ../shared}. Without it the test is skipped, in CI too. */
    public static Path require(String name) {
        Path file = Path.of("..", "shared", name);
        if (Files.isRegularFile(file)) {
            return file;
        }
        System.err.println("Skipped: " + file + " is absent");
        return abort(file + " is absent");
    }
}
