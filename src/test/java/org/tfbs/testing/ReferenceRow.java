package org.tfbs.testing;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A row of a file under {@code reference/}. The last column is a tolerance, or in refusals a piece of the message. */
public record ReferenceRow(String formula, String expected, String last) {
    public static List<ReferenceRow> read(String name) {
        try (var lines = new BufferedReader(new InputStreamReader(
                ReferenceRow.class.getResourceAsStream("/reference/" + name + ".tsv"), StandardCharsets.UTF_8))) {
            return lines.lines()
                    .skip(1)
                    .map(line -> line.split("\t"))
                    .map(cells -> new ReferenceRow(cells[0], cells[1], cells[2]))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String function() {
        return formula.substring(0, formula.indexOf('('));
    }

    /** The arguments without their quotes, for rows that hold no array and no comma in text. */
    public List<String> arguments() {
        return List.of(formula.substring(formula.indexOf('(') + 1, formula.length() - 1)
                .replace("\"", "")
                .split(",", -1));
    }

    public double number(int argument) {
        return Double.parseDouble(arguments().get(argument));
    }

    public double value() {
        return Double.parseDouble(expected);
    }

    public double tolerance() {
        return Double.parseDouble(last);
    }

    @Override
    public String toString() {
        return formula;
    }
}
