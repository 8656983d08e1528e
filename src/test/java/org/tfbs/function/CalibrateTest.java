package org.tfbs.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfbs.testing.MarketData;
import org.tfbs.testing.Run;

class CalibrateTest {
    private static final String QUOTES =
            "{\"p\";\"p\";\"c\";\"c\"}, {0.85;2.65;6.95;1.3}, 100, {80;90;100;120}, 3%, 0, 0.5";

    @Test
    void meetsTheReferenceFitsToRealQuotes() throws IOException {
        List<String> rows = Files.readAllLines(MarketData.require("reference/calibration.tsv"));
        assertThat(rows).hasSizeGreaterThan(1);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t");
            double[] expected = numbers(cells[1]);
            double[] actual = numbers(eval(cells[0]));
            for (int i = 0; i < expected.length; i++) {
                double tolerance = Double.parseDouble(cells[2]) * Math.max(1, Math.abs(expected[i]));
                assertThat(actual[i]).as(Arrays.toString(actual)).isCloseTo(expected[i], within(tolerance));
            }
        }
    }

    @Test
    void fitsATableOfPricesWithStrikesDownAndExpiriesAcross() {
        double[] fit = numbers(eval("TFBS_CALIBRATE(\"put\", TFBS_PUT(100, {90;100;110}, 5%, 0.25, 1%, {0.5,1}, 0.7),"
                + " 100, {90;100;110}, 5%, 1%, {0.5,1})"));
        assertThat(Arrays.copyOf(fit, 4)).containsExactly(new double[] {0.25, 0.7, 0, 0}, within(1e-7));
        assertThat(fit[5]).isGreaterThan(0.1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"p";"";"p";"c";"c";"c"}, {0.85;"";2.65;6.95;1.3;""}, 100, {80;"";90;100;120;130}, 3%, , 0.5
            {"p";"p";"c";"c";"c"}, {0.85;2.65;6.95;1.3;50}, 100, {80;90;100;120;130}, 3%, 0, 0.5, {7;7;7;7;0}
            {"PE","put","CE","call"}, {"0.85",2.65,6.95,1.3}, 100, {80,90,100,120}, 3%, 0, 0.5, 0
            """)
    void blankRowsZeroWeightsAndLayoutChangeNothing(String arguments) {
        assertThat(numbers(eval("TFBS_CALIBRATE(" + arguments + ")")))
                .containsExactly(numbers(eval("TFBS_CALIBRATE(" + QUOTES + ")")), within(1e-6));
    }

    @Test
    void aWeightOfTwoCountsAQuoteTwice() {
        assertThat(numbers(eval("TFBS_CALIBRATE(" + QUOTES + ", {2;1;1;1})")))
                .containsExactly(
                        numbers(eval("TFBS_CALIBRATE({\"p\";\"p\";\"p\";\"c\";\"c\"}, {0.85;0.85;2.65;6.95;1.3}, 100,"
                                + " {80;80;90;100;120}, 3%, 0, 0.5)")),
                        within(1e-5));
    }

    @Test
    void explainSaysWhetherTheFitEndedOnABound() {
        assertThat(eval("TFBS_EXPLAIN(\"TFBS_CALIBRATE\", " + QUOTES + ", , \"model=forward; skew=fit\")"))
                .contains("4 prices", "inside the limits");
        assertThat(eval("TFBS_EXPLAIN(\"TFBS_CALIBRATE\", \"c\", {10.1;6;0.2}, 100, {90;100;110}, 0, 0, 0.5)"))
                .contains("on a bound, alpha = 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "c", {5;3}, 100, {100;105;110}, 0, 0, 1                       | #VALUE! | 3 x 1
            {"c";"x"}, {5;3}, 100, {100;105}, 0, 0, 1                     | #VALUE! | row 2
            "c", {5;3}, 100, {100;""}, 0, 0, 1                            | #VALUE! | row 2
            "c", {5;-3}, 100, {100;105}, 0, 0, 1                          | #NUM!   | row 2: price
            "c", {5;3}, 100, {100;105}, 0, 0, 46377                       | #NUM!   | date
            "c", {5;#N/A}, 100, {100;105}, 0, 0, 1                        | #N/A    | price
            "c", 5, 100, 100, 0, 0, 1                                     | #NUM!   | at least 2
            "c", {5;3}, 100, {100;105}, 0, 0, 1, , "skew=fit"             | #VALUE! | model=forward
            "c", {5;3}, 100, {100;105}, 0, 0, 1, , "model=heat"           | #VALUE! | caputo
            """)
    void badInputNamesItsCause(String arguments, String code, String cause) {
        assertThat(eval("TFBS_CALIBRATE(" + arguments + ")")).startsWith(code).contains(cause);
    }

    private static String eval(String formula) {
        return Run.tfbs("eval", formula).out().strip();
    }

    private static double[] numbers(String row) {
        assertThat(row).startsWith("{");
        return Arrays.stream(row.substring(1, row.length() - 1).split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
