package org.tfbs.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tfbs.model.Scheme;

/** Measures each scheme's error and time on one put as its grid doubles, and draws them to the SVG file named. */
public final class SchemeChart {
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();
    private static final double LONGEST_SECONDS = 0.25;
    private static final double MEASURING_SECONDS = 0.3;

    /** The accuracy that the transform promises at this spot and strike, over the strike. */
    private static final double TRANSFORM_BOUND = 1e-10;

    private static final int LEFT = 70;
    private static final int TOP = 60;
    private static final int WIDTH = 630;
    private static final int HEIGHT = 450;
    private static final int[] TIME_DECADES = {-7, 0};
    private static final int[] ERROR_DECADES = {-11, -2};

    private static final List<Series> SERIES = List.of(
            new Series(Scheme.IMPLICIT, 16, 320, "#000000", "6 3"),
            new Series(Scheme.CRANK_NICOLSON, 8, 250, "#0072b2", "none"),
            new Series(Scheme.PRODUCT_INTEGRATION, 8, 64, "#009e73", "none"),
            new Series(Scheme.COMPACT, 16, 32, "#e69f00", "6 3"),
            new Series(Scheme.THETA, 16, 32, "#56b4e9", "6 3"),
            new Series(Scheme.CHELYSHKOV, 16, 16, "#cc79a7", "6 3"),
            new Series(Scheme.LEGENDRE, 8, 12, "#d55e00", "none"),
            new Series(Scheme.SPLINE, 16, 32, "#8c8c8c", "6 3"),
            new Series(Scheme.GRADED, 16, 16, "#6a3d9a", "6 3"),
            new Series(Scheme.AUTO, 8, 50, "#000000", "none"));

    private record Series(Scheme scheme, int firstSteps, int firstSize, String colour, String dashes) {}

    private record Point(double seconds, double error) {}

    private final GridPuts puts = new GridPuts();
    private final StringBuilder svg = new StringBuilder();

    private SchemeChart() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(Path.of(arguments[0]), new SchemeChart().draw());
    }

    private String draw() {
        // The first pass only lets the compiler settle.
        SERIES.forEach(series -> seconds(series.scheme, 16 * series.firstSteps, 4 * series.firstSize));
        axes();
        for (int i = 0; i < SERIES.size(); i++) {
            line(SERIES.get(i), measure(SERIES.get(i)), TOP + 14 + 22 * i);
        }
        seconds(Scheme.LAPLACE, 0, 0);
        double x = x(seconds(Scheme.LAPLACE, 0, 0));
        add("<circle cx='%.1f' cy='%.1f' r='6' fill='#c00000'/>", x, y(TRANSFORM_BOUND));
        add("<text x='%.1f' y='%.1f'>laplace, at its error bound</text>", x + 12, y(TRANSFORM_BOUND) - 5);
        add("</svg>");
        return svg.toString().replace('\'', '"');
    }

    private List<Point> measure(Series series) {
        List<Point> points = new ArrayList<>();
        for (int factor = 1;
                points.isEmpty() || points.get(points.size() - 1).seconds < LONGEST_SECONDS / 4;
                factor *= 2) {
            int steps = factor * series.firstSteps;
            int size = factor * series.firstSize;
            double seconds = seconds(series.scheme, steps, size);
            double error = 0;
            for (int spot = 70; spot <= 140; spot++) {
                double exact = puts.again(Scheme.LAPLACE, 0, 0, spot);
                error = Math.max(error, Math.abs(puts.again(series.scheme, steps, size, spot) - exact) / 100);
            }
            points.add(new Point(seconds, error));
            System.out.printf(
                    Locale.ROOT, "%s %d x %d: %.2e s, error %.1e%n", series.scheme, steps, size, seconds, error);
        }
        return points;
    }

    /** The best of several batches, in the thread's own time, which other programs disturb least. */
    private double seconds(Scheme scheme, int steps, int size) {
        double best = Double.POSITIVE_INFINITY;
        double spent = 0;
        for (int batch = 1; spent < MEASURING_SECONDS; ) {
            long start = CLOCK.getCurrentThreadCpuTime();
            for (int i = 0; i < batch; i++) {
                puts.next(scheme, steps, size);
            }
            double elapsed = (CLOCK.getCurrentThreadCpuTime() - start) / 1e9;
            spent += elapsed;
            best = Math.min(best, elapsed / batch);
            batch *= elapsed < 2e-3 ? 2 : 1;
        }
        return best;
    }

    private void axes() {
        add("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 900 565' font-family='sans-serif' font-size='13'>");
        add("<rect width='900' height='565' fill='white'/>");
        add("<text x='%d' y='24' font-size='16' font-weight='bold'>Error against time, as N and M double</text>", LEFT);
        add("<text x='%d' y='44'>European put, K = 100, r = 5%%, σ = 30%%, δ = 1%%, T = 1, α = 0.7</text>", LEFT);
        String[] times = {"0.1 µs", "1 µs", "10 µs", "100 µs", "1 ms", "10 ms", "100 ms", "1 s"};
        for (int i = 0; i < times.length; i++) {
            double x = x(Math.pow(10, TIME_DECADES[0] + i));
            add("<path d='M%.1f %dv%d' stroke='#e0e0e0'/>", x, TOP, HEIGHT);
            add("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", x, TOP + HEIGHT + 18, times[i]);
        }
        for (int decade = ERROR_DECADES[0]; decade <= ERROR_DECADES[1]; decade++) {
            double y = y(Math.pow(10, decade));
            add("<path d='M%d %.1fh%d' stroke='#e0e0e0'/>", LEFT, y, WIDTH);
            add("<text x='%d' y='%.1f' text-anchor='end'>1e%d</text>", LEFT - 6, y + 4, decade);
        }
        add("<text x='%d' y='%d' text-anchor='middle'>time for one price</text>", LEFT + WIDTH / 2, TOP + HEIGHT + 42);
        add(
                "<text transform='translate(16 %d) rotate(-90)' text-anchor='middle'>%s</text>",
                TOP + HEIGHT / 2, "largest error over K, for S from 70 to 140");
        add("<text x='%d' y='%d'>dashed: L1 in time</text>", LEFT + WIDTH + 20, TOP + 26 + 22 * SERIES.size());
    }

    private void line(Series series, List<Point> points, int legendY) {
        StringBuilder path = new StringBuilder();
        for (Point point : points) {
            if (point.error < Math.pow(10, ERROR_DECADES[1]) && point.seconds < 1) {
                path.append(String.format(Locale.ROOT, "%.1f,%.1f ", x(point.seconds), y(point.error)));
                add("<circle cx='%.1f' cy='%.1f' r='2.5' fill='%s'/>", x(point.seconds), y(point.error), series.colour);
            }
        }
        String style = "fill='none' stroke-width='1.8' stroke='" + series.colour + "' stroke-dasharray='"
                + series.dashes + "'";
        String name = series.scheme == Scheme.AUTO
                ? "auto with N, M"
                : series.scheme.name().toLowerCase(Locale.ROOT);
        add("<polyline points='%s' %s/>", path.toString().strip(), style);
        add("<path d='M%d %dh32' %s/>", LEFT + WIDTH + 20, legendY, style);
        add("<text x='%d' y='%d'>%s</text>", LEFT + WIDTH + 58, legendY + 4, name);
    }

    private static double x(double seconds) {
        return LEFT + WIDTH * (Math.log10(seconds) - TIME_DECADES[0]) / (TIME_DECADES[1] - TIME_DECADES[0]);
    }

    private static double y(double error) {
        return TOP + HEIGHT * (ERROR_DECADES[1] - Math.log10(error)) / (ERROR_DECADES[1] - ERROR_DECADES[0]);
    }

    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
