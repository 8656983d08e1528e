package org.tfbs.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.tfbs.papers.Calls.error;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.tfbs.model.Norm;

/** Every printed error and price, held to the digits that an independent implementation reproduces. */
class PaperTablesTest {
    /**
     * Printed errors that carry more rounding noise than their neighbours, and what the same methods give in 40 digits
     * (Mesgarani) and in 80-bit arithmetic (Singh and Kumar).
     */
    private static final Map<String, Double> WITHOUT_ROUNDING = Map.of(
            "4.39651E-7", 4.396392e-7,
            "8.88720E-8", 8.910894e-8,
            "8.76766E-7", 8.767559e-7,
            "1.87345E-9", 1.865460e-9,
            "6.47058E-8", 6.340630e-8,
            "2.7478e-06", 2.746721e-6,
            "2.0061e-06", 2.005257e-6);

    @TestFactory
    Stream<DynamicTest> hashemi() {
        return cells("hashemi2024", PrintedCell.OWN, 1, 5, (table, cell) -> {
            // The row labelled 160 is the run with 180 steps. Table 1 has neither order nor steps.
            int steps = table == 4 && cell.timeSteps() == 160 ? 180 : Math.max(1, cell.timeSteps());
            double error = error(
                    "hashemi-" + cell.example(),
                    table == 1 ? 1 : cell.alpha(),
                    "chelyshkov",
                    steps,
                    cell.spaceSize(),
                    "max",
                    "degree=" + cell.other().get("M"));
            double printed = cell.printed().value();
            if (table == 1 && printed < 6.2e-8) {
                assertThat(error).as("the print stalls").isLessThan(printed);
            } else if (table == 1) {
                assertThat(error / printed).isBetween(1.25, 2.55);
            } else if (table == 2) {
                assertThat(error).isCloseTo(printed, withinPercentage(0.002));
            } else if (table < 5) {
                assertDigits(error, printed, table == 3 ? 5 : 6);
            } else if (cell.alpha() == 0.7 && cell.setting("M") == 3) {
                assertDigits(error, printed, 3);
            } else {
                assertThat(error / printed).isBetween(1.15, 5.5);
            }
        });
    }

    @Test
    void hashemisOrdersComeFromTheFinestTwoRuns() {
        List<PrintedCell> orders = PrintedTables.ofPaper("hashemi2024", "2").stream()
                .filter(cell -> cell.quantity().equals("order"))
                .toList();
        assertThat(orders).hasSize(5).allSatisfy(cell -> {
            double ratio = error("hashemi-2", cell.alpha(), "chelyshkov", 100, 32)
                    / error("hashemi-2", cell.alpha(), "chelyshkov", 120, 32);
            assertDigits(Math.log(ratio) / Math.log(1.2), cell.printed().value(), 5);
        });
    }

    @TestFactory
    Stream<DynamicTest> mesgarani() {
        return cells("mesgarani2022", PrintedCell.OWN, 1, 6, (table, cell) -> {
            int steps = cell.timeSteps();
            double error = error(
                    "mesgarani-" + cell.example(), cell.alpha(), "legendre", steps, table == 4 ? 5 : 7, norm(cell));
            boolean wrongExponent = cell.printed().text().equals("5.64401E-8");
            double printed = wrongExponent ? 5.64401e-5 : cell.printed().value();
            int lastClean = List.of(160, 60, 40, 64, cell.alpha() == 0.2 ? 40 : 160, 128)
                    .get(table - 1);
            // The paper's weights cancel badly at large J, and its finest rows carry their rounding noise.
            double noise = cell.norm() == Norm.MAX ? 5e-10 : 1.5e-9;
            Double precise = WITHOUT_ROUNDING.get(cell.printed().text());
            if (precise != null) {
                assertDigits(error, precise, 5);
                assertThat(error).isCloseTo(printed, within(noise));
            } else if (steps <= lastClean) {
                assertDigits(error, printed, table == 3 ? 6 : 5);
            } else if (table == 5) {
                assertThat(error).isCloseTo(printed, withinPercentage(steps == 80 ? 0.6 : 6));
            } else if (table == 3 || steps <= 128 || (table == 2 && cell.alpha() == 0.8)) {
                assertDigits(error, printed, 3);
            } else if (table != 2) {
                assertThat(error).isCloseTo(printed, withinPercentage(table == 4 ? 2 : 0.2));
            } else {
                assertThat(error).isCloseTo(printed, within(noise));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> singhAndKumar() {
        return cells("singh-kumar", PrintedCell.OWN, 2, 13, (table, cell) -> {
            double printed = cell.printed().value();
            double error = spline(cell, table <= 5 ? 0.01 : 0);
            if (table <= 5 && cell.alpha() == 0.6 && cell.spaceSize() == 64) {
                assertDigits(error, table == 4 ? 4.3656e-6 : 6.4007e-6, 5);
            } else if (cell.printed().digits() == 1) {
                assertDigits(error, printed, 1);
            } else if (table == 8 && cell.timeSteps() > 80) {
                double expected = WITHOUT_ROUNDING.getOrDefault(cell.printed().text(), printed);
                assertThat(error).isCloseTo(expected, withinPercentage(0.03));
            } else {
                assertDigits(error, printed, table == 8 ? 4 : 5);
                assertThat(spline(cell, 0)).as("as stated").isCloseTo(printed, withinPercentage(0.65));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> ghabaeisPlainDifferences() {
        return cells("ghabaei2023", "FDM", 1, 2, (table, cell) -> {
            double printed = cell.printed().value();
            assertThat(ghabaei(cell, "theta")).as("cut off, not rounded").isBetween(printed, printed + 1e-3);
        });
    }

    @TestFactory
    Stream<DynamicTest> ghabaeisOwnSchemeMeetsTheIndependentPricesAndNotThePrintedOnes() {
        List<Integer> nodes = List.of(10, 20, 40, 80, 120, 11, 21, 41, 81, 161);
        double[] prices = {20.3276, 17.9273, 17.9949, 18.0411, 18.0560, 23.8932, 24.3640, 24.4878, 24.5502, 24.5815};
        return cells(
                "ghabaei2023",
                PrintedCell.OWN,
                1,
                2,
                (table, cell) -> assertDigits(ghabaei(cell, "graded"), prices[nodes.indexOf(cell.spaceSize())], 6));
    }

    /** Three papers quote Zhang et al., whose method is L1 with central differences. */
    @TestFactory
    Stream<DynamicTest> zhangsColumns() {
        return Stream.of(
                        cells("hashemi2024", "[32]", 3, 4, (table, cell) -> {
                            double error = centralDifferences("hashemi-2", cell, table == 3 ? Norm.MAX : Norm.L2);
                            assertDigits(error, cell.printed().value(), 5);
                        }),
                        cells("mesgarani2022", "[39]", 1, 3, (table, cell) -> {
                            String example = "mesgarani-" + cell.example();
                            int digits = cell.printed().text().contains("000") ? 2 : 4;
                            double error = centralDifferences(example, cell, Norm.MAX);
                            assertDigits(error, cell.printed().value(), digits);
                        }),
                        cells("singh-kumar", "[21]", 3, 3, (table, cell) -> {
                            double error = error("singh-kumar-6.1", 0.7, "theta", 1000, cell.spaceSize(), norm(cell));
                            assertDigits(
                                    error,
                                    cell.printed().value(),
                                    cell.printed().digits());
                        }))
                .flatMap(tests -> tests);
    }

    /** On the nodes of 100 intervals, at the end. */
    private static double centralDifferences(String example, PrintedCell cell, Norm norm) {
        DoubleStream errors = IntStream.range(1, 100)
                .mapToDouble(node -> error(example, 0.7, "theta", cell.timeSteps(), 100, "", "x=" + node / 100.0));
        return norm == Norm.MAX
                ? errors.map(Math::abs).max().orElseThrow()
                : Math.sqrt(errors.map(error -> error * error).sum() / 100);
    }

    private static double spline(PrintedCell cell, double dividend) {
        return error(
                "singh-kumar-" + cell.example(),
                cell.alpha(),
                "spline",
                cell.timeSteps(),
                cell.spaceSize(),
                norm(cell),
                "tension=" + cell.other().get("rho") + "; dividend=" + dividend);
    }

    private static double ghabaei(PrintedCell cell, String scheme) {
        int intervals = cell.spaceSize() - 1;
        double exact = cell.example().equals("1") ? 18.090763 : 24.612311;
        return exact + error("ghabaei-" + cell.example(), cell.alpha(), scheme, intervals, intervals, "", "x=100");
    }

    private static String norm(PrintedCell cell) {
        return cell.norm().name();
    }

    /** Within one unit of that digit of the expected number. */
    private static void assertDigits(double actual, double expected, int digits) {
        assertThat(actual).isCloseTo(expected, within(Math.pow(10, Math.floor(Math.log10(expected)) + 1 - digits)));
    }

    /** One test for each error or price of a method in a run of tables. */
    private static Stream<DynamicTest> cells(
            String paper, String method, int firstTable, int lastTable, BiConsumer<Integer, PrintedCell> check) {
        List<DynamicTest> tests = IntStream.rangeClosed(firstTable, lastTable)
                .boxed()
                .flatMap(table -> PrintedTables.ofPaper(paper, table.toString()).stream()
                        .filter(cell -> cell.method().equals(method))
                        .filter(cell ->
                                List.of("max_error", "l2_error", "price").contains(cell.quantity()))
                        .map(cell ->
                                dynamicTest(paper + " table " + table + " " + cell, () -> check.accept(table, cell))))
                .toList();
        assertThat(tests).isNotEmpty();
        return tests.stream();
    }
}
