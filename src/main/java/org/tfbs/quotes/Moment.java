package org.tfbs.quotes;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A day, with the instant where the file pins one down. */
public record Moment(LocalDate date, @Nullable Instant instant) {
    public static Moment on(LocalDate date) {
        return new Moment(date, null);
    }
}
