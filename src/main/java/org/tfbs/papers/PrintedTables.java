package org.tfbs.papers;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The sources' tables as printed. The README beside the two files describes them. */
public final class PrintedTables {
    private static final List<String[]> PAPERS = read("paper-tables.csv");
    private static final List<String[]> THESIS = read("thesis-tables.csv");

    private PrintedTables() {}

    /** The cells of one table of one paper, such as hashemi2024, in the order of the file. */
    public static List<PrintedCell> ofPaper(String paper, String table) {
        return PAPERS.stream()
                .filter(row -> row[0].equals(paper) && row[1].equals(table))
                .map(row -> new PrintedCell(
                        row[2],
                        row[3],
                        row[4],
                        number(row[5]),
                        (int) number(row[6]),
                        (int) number(row[7]),
                        settings(row[8]),
                        new Printed(row[9])))
                .toList();
    }

    /** The cells of one table of the thesis. Each has only the size that the table refines. */
    public static List<PrintedCell> ofThesis(String table) {
        return THESIS.stream()
                .filter(row -> row[0].equals(table))
                .map(row -> new PrintedCell(
                        "",
                        PrintedCell.OWN,
                        row[1].equals("error") ? "max_error" : "order_max",
                        number(row[2]),
                        row[3].equals("time") ? (int) number(row[4]) : 0,
                        row[3].equals("space") ? (int) number(row[4]) : 0,
                        Map.of(),
                        new Printed(row[5])))
                .toList();
    }

    private static double number(String field) {
        return field.isEmpty() ? 0 : Double.parseDouble(field);
    }

    private static Map<String, String> settings(String field) {
        return Arrays.stream(field.split(";", -1))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", -1))
                .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));
    }

    private static List<String[]> read(String name) {
        try (InputStream file = Objects.requireNonNull(PrintedTables.class.getResourceAsStream(name), name)) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
