package org.tfbs.workbook.kit;

import java.util.List;
import java.util.OptionalDouble;

/** A scatter chart on cells. Place it with {@link Cells#chart}. */
public record Chart(String title, Axis x, Axis y, List<Series> series) {
    public Chart {
        series = List.copyOf(series);
    }

    /**
     * A titled axis. An end that is left open follows the data.
     *
     * @param logBase 0 for a linear axis
     */
    public record Axis(String title, String format, double logBase, OptionalDouble minimum, OptionalDouble maximum) {
        public static Axis linear(String title, String format) {
            return log(title, format, 0);
        }

        public static Axis log(String title, String format, double base) {
            return new Axis(title, format, base, OptionalDouble.empty(), OptionalDouble.empty());
        }

        public Axis from(double lowest) {
            return new Axis(title, format, logBase, OptionalDouble.of(lowest), maximum);
        }

        public Axis to(double highest) {
            return new Axis(title, format, logBase, minimum, OptionalDouble.of(highest));
        }
    }

    /** How a series is drawn. */
    public enum Mark {
        LINE,
        DASHES,
        POINTS,
        LINE_AND_POINTS
    }

    /**
     * One curve.
     *
     * @param name the cell that holds its name in the legend
     * @param color its place in the palette; series that belong together share one
     */
    public record Series(Cells name, Cells x, Cells y, Mark mark, int color) {}
}
