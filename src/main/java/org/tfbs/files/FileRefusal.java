package org.tfbs.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file that cannot be read or written, with a message that is fit to show the user. */
public final class FileRefusal extends IOException {
    private static final long serialVersionUID = 1L;

    /** The message is the path, then the reason: "book.xlsx" and "is empty". */
    public FileRefusal(Path file, String reason) {
        super(file + " " + reason);
    }

    public FileRefusal(Path file, String reason, Throwable cause) {
        super(file + " " + reason, cause);
    }

    /** Words for a failure. The JDK's own message is often the bare path. */
    public static String reason(Exception failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied, or another program has it open";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }
}
