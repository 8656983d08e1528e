package org.tfbs.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the outside programs that host tests drive. */
public final class Programs {
    private Programs() {}

    /** The program's path. Without it the test is skipped, or fails when CI=true. */
    public static Path require(String name) {
        for (String folder : System.getenv("PATH").split(File.pathSeparator)) {
            Path candidate = Path.of(folder, name);
            if (Files.isExecutable(candidate)) {
                return candidate;
            }
        }
        return absent(name + " is not on the PATH");
    }

    /** Skips the test for this reason, or fails it when CI=true. */
    public static <T> T absent(String reason) {
        if ("true".equals(System.getenv("CI"))) {
            return fail(reason);
        }
        System.err.println("Skipped: " + reason);
        return abort(reason);
    }
}
