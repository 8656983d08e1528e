package org.tfbs.workbook.replica;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tfbs.workbook.kit.Chart;

/**
 * A published figure, as one or more charts over the same points. Formulas call the point {@code x}.
 *
 * @param name of its sheet
 */
public record Figure(String name, String caption, List<Input> inputs, Points points, List<Panel> panels) {
    /** Equally spaced values along the horizontal axis. */
    public record Points(String label, double first, double last, int intervals) {
        double at(int index) {
            return (first * (intervals - index) + last * index) / intervals;
        }
    }

    /** What a chart's vertical axis shows. */
    public record Quantity(String label, String cellFormat, String axisFormat) {
        public static final Quantity PRICE = new Quantity("Price", "0.0000", "General");
        public static final Quantity SOLUTION = new Quantity("Solution u", "0.00000", "General");
        public static final Quantity ERROR = new Quantity("Absolute error", "0.000E+00", "0.0E+00");
    }

    /**
     * One chart: each line for each case, and then the fixed lines.
     *
     * @param cases the inputs that set each case apart, with the same keys in all of them
     * @param fixed lines that are the same for every case, such as the payoff
     */
    public record Panel(String title, Quantity quantity, List<List<Input>> cases, List<Line> lines, List<Line> fixed) {}

    /**
     * A formula of the point. Each cell gets its own: LibreOffice recalculates array formulas when it opens a file, so
     * without the add-in a curve made by one would be blank. The points of a curve share one solve all the same.
     *
     * @param label for the legend; it may be empty where a case has one line
     */
    public record Line(String label, String formula, Chart.Mark mark) {}

    /** One case for each value. */
    public static List<List<Input>> cases(DoubleFunction<List<Input>> inputs, double... values) {
        return DoubleStream.of(values).mapToObj(inputs).toList();
    }

    public static List<List<Input>> alphas(double... values) {
        return cases(alpha -> List.of(Input.alpha(alpha)), values);
    }

    /** A surface as a family of curves: one case for each quarter of the time from 0 to 1. */
    public static List<List<Input>> quarters(String label, List<Input> shared) {
        return IntStream.rangeClosed(1, 4)
                .mapToObj(quarter -> Input.join(shared, List.of(Input.of("t", label, quarter / 4.0))))
                .toList();
    }
}
