package org.tfbs.workbook.replica;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.tfbs.model.Norm;
import org.tfbs.papers.Printed;
import org.tfbs.papers.PrintedCell;

/**
 * The runs of a table that differ only in how fine their grid is.
 *
 * @param theory what the source expects of orders and ratios, by column
 */
public record Series(List<Row> rows, Map<String, Printed> theory) {
    static final String VALUE = "value";
    static final String ORDER = "order";
    static final String RATIO = "ratio";
    /** Starts the key of a competitor's column. */
    static final String RIVAL = "rival ";

    /**
     * One run.
     *
     * @param printed by column: {@link #VALUE}, {@link #ORDER}, {@link #RATIO}, or the head of one that is only quoted
     */
    public record Row(List<Input> inputs, Map<String, Printed> printed) {}

    private record Family(double alpha, Norm norm, double degree) {
        static Family of(PrintedCell cell) {
            return new Family(cell.alpha(), cell.norm(), cell.setting("M"));
        }

        // A competitor has no wavelet degree.
        boolean holds(PrintedCell cell) {
            return cell.alpha() == alpha && cell.norm() == norm && (!cell.isOwn() || cell.setting("M") == degree);
        }
    }

    /**
     * Sorts a table's cells into series.
     *
     * @param method whose errors or prices are to be recomputed
     * @param size the size that grows from row to row
     * @param inputs the settings of the run that gave such an error or price
     */
    public static List<Series> of(
            List<PrintedCell> cells,
            String method,
            ToIntFunction<PrintedCell> size,
            Function<PrintedCell, List<Input>> inputs) {
        Map<Family, List<PrintedCell>> families = cells.stream()
                .filter(cell -> column(cell, method).equals(VALUE))
                .collect(Collectors.groupingBy(Family::of, LinkedHashMap::new, Collectors.toList()));
        List<Series> series = new ArrayList<>();
        families.forEach((family, runs) -> {
            List<Integer> sizes = runs.stream().map(size::applyAsInt).toList();
            List<Row> rows = runs.stream()
                    .map(run -> new Row(inputs.apply(run), new LinkedHashMap<>()))
                    .toList();
            Map<String, Printed> theory = new LinkedHashMap<>();
            for (PrintedCell cell : cells.stream().filter(family::holds).toList()) {
                // An order with no size of its own comes from the finest two runs.
                int place = size.applyAsInt(cell) == 0 ? rows.size() - 1 : sizes.indexOf(size.applyAsInt(cell));
                (cell.quantity().startsWith("theoretical")
                                ? theory
                                : rows.get(place).printed())
                        .put(column(cell, method), cell.printed());
            }
            series.add(new Series(rows, theory));
        });
        return series;
    }

    /** Whether the input at this place in the rows is the same in all of them. */
    boolean shares(int place) {
        return Inputs.isShared(rows.stream().map(Row::inputs).toList(), place);
    }

    private static String column(PrintedCell cell, String method) {
        String quantity =
                switch (cell.quantity()) {
                    case "max_error", "l2_error" -> "error";
                    case "order", "order_max", "order_l2", "theoretical_order" -> ORDER;
                    case "ratio_max", "theoretical_ratio" -> RATIO;
                    case "abs_error" -> "ε";
                    case "cpu_time" -> "CPU, s";
                    default -> cell.quantity();
                };
        if (!cell.method().equals(method)) {
            return RIVAL + cell.method() + " " + quantity;
        }
        return quantity.equals("error") || quantity.equals("price") ? VALUE : quantity;
    }
}
