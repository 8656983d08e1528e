package org.tfbs.workbook.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfbs.host.poi.Formulas;
import org.tfbs.host.poi.Recalculation;
import org.tfbs.testing.Sheets;

/** The desk as a trader uses it: inputs are changed, and the results are checked against direct calls. */
class DeskTest {
    private static byte[] file;

    @BeforeAll
    static void draw() {
        file = Desk.book().finish();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            european      | forward | TFBS_PUT(100,100,4%,20%,1%,109/365,0.75,,,,"model=forward; skew=-0.1")
            american      | caputo  | TFBS_AMERICAN_PUT(100,100,4%,20%,1%,109/365,0.75)
            cash digital  | caputo  | TFBS_DIGITAL("put",100,100,4%,20%,1%,109/365,0.75,"cash")
            asset digital | caputo  | TFBS_DIGITAL("put",100,100,4%,20%,1%,109/365,0.75,"asset")
            knock-out     | caputo  | TFBS_BARRIER("put",100,100,4%,20%,1%,109/365,0.75,"out",85,)
            knock-in      | caputo  | TFBS_BARRIER("put",100,100,4%,20%,1%,109/365,0.75,"in",85,)
            """)
    void thePricerTakesEveryKindOfContract(String contract, String model, String formula) throws IOException {
        try (XSSFWorkbook desk = open()) {
            named(desk, "contract").setCellValue(contract);
            named(desk, "model").setCellValue(model);
            Sheets.cell(desk.getSheet("Book"), "A9").setBlank();
            assertThat(Recalculation.inPlace(desk).errors()).isEmpty();
            assertThat(named(desk, "price").getNumericCellValue()).isCloseTo(number(formula), within(1e-9));
        }
    }

    @Test
    void theBookAndItsGridFollowTheirRows() throws IOException {
        try (XSSFWorkbook desk = open()) {
            for (int row = 6; row <= 10; row++) {
                Sheets.cell(desk.getSheet("Book"), "A" + row).setBlank();
            }
            Object[] position = {-3, null, null, "call", 105, 46083 + 73, 0.3};
            for (int column = 0; column < position.length; column++) {
                if (position[column] != null) {
                    Sheets.column(desk.getSheet("Book"), (char) ('A' + column) + "30", position[column]);
                }
            }
            named(desk, "days_ahead").setCellValue(10);
            assertThat(Recalculation.inPlace(desk).errors()).isEmpty();
            Map<String, Object> values = Sheets.values(desk);
            double value = -3 * number("TFBS_CALL(100,105,4%,30%,1%,0.2,0.75)");
            assertThat((double) values.get("Book!K5")).isCloseTo(value, within(1e-9));
            assertThat((double) values.get("Book!O5"))
                    .isCloseTo(
                            -3 * number("TFBS_GREEKS(\"c\",100,105,4%,30%,1%,0.2,0.75,\"vega\")") / 100, within(1e-9));
            assertThat((double) values.get("PnL!G8"))
                    .isCloseTo(-3 * number("TFBS_CALL(85,105,4%,36%,1%,63/365,0.75)") - value, within(1e-9));
        }
    }

    @Test
    void atAlphaOneTheSmileIsFlat() throws IOException {
        try (XSSFWorkbook desk = open()) {
            named(desk, "alpha").setCellValue(1);
            assertThat(Recalculation.inPlace(desk).errors()).isEmpty();
            Map<String, Object> values = Sheets.values(desk);
            for (String cell : new String[] {"C26", "E34", "G42", "K26", "K36"}) {
                assertThat((double) values.get("Smile!" + cell)).as(cell).isCloseTo(0.2, within(1e-7));
            }
        }
    }

    @Test
    void theCalibrationUsesOnlyLiveOutOfTheMoneyQuotes() throws IOException {
        try (XSSFWorkbook desk = open()) {
            Map<String, Object> before = Sheets.values(desk);
            var sheet = desk.getSheet("Calibration");
            Sheets.column(sheet, "A100", 46000, 46200, 46200);
            Sheets.column(sheet, "B100", "put", "call", "put");
            Sheets.column(sheet, "C100", 90, 80, 70);
            Sheets.column(sheet, "D100", 5, 50, 0);
            Sheets.column(sheet, "E100", 6, 51, 9);
            assertThat(Recalculation.inPlace(desk).errors()).isEmpty();
            Map<String, Object> after = Sheets.values(desk);
            assertThat(after.get("Calibration!C6")).isEqualTo(before.get("Calibration!C6"));
            assertThat((double) after.get("Calibration!E6")).isLessThan((double) after.get("Calibration!G6") / 2);
            Sheets.column(sheet, "D102", 8);
            Recalculation.inPlace(desk);
            assertThat(Sheets.values(desk).get("Calibration!C6")).isNotEqualTo(before.get("Calibration!C6"));
        }
    }

    private static XSSFWorkbook open() throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(file));
    }

    private static Cell named(XSSFWorkbook desk, String name) {
        CellReference place = new CellReference(desk.getName(name).getRefersToFormula());
        return desk.getSheet(place.getSheetName()).getRow(place.getRow()).getCell(place.getCol());
    }

    private static double number(String formula) {
        return Double.parseDouble(Formulas.evaluate(formula).literal());
    }
}
