package org.tfbs.workbook.replica;

import java.util.List;
import java.util.stream.Stream;

/** A labelled cell that formula templates refer to by its key. */
public sealed interface Input {
    String key();

    String label();

    /** A number that the reader may change. */
    record Quantity(String key, String label, double value) implements Input {}

    /** A word that the reader may change to another of the choices. */
    record Word(String key, String label, String value, List<String> choices) implements Input {}

    /** A value that is fixed, or follows from other inputs. */
    record Derived(String key, String label, String formula, String format) implements Input {}

    static Input of(String key, String label, double value) {
        return new Quantity(key, label, value);
    }

    /** A word that other formulas on the sheet rely on, so that it has no other choice. */
    static Input fixed(String key, String label, String value) {
        return new Word(key, label, value, List.of(value));
    }

    static List<Input> join(List<Input> first, List<Input> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    static Input alpha(double value) {
        return of("alpha", "α", value);
    }
}
