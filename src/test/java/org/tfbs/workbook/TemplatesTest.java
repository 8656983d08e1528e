package org.tfbs.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Consumer;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tfbs.testing.Run;
import org.tfbs.testing.Sheets;
import org.tfbs.workbook.Templates.Template;

class TemplatesTest {
    static final Path FOLDER = Path.of("templates");
    private static final String CURE = "templates is out of date; run ./tfbs templates -o templates";

    @TempDir
    static Path scratch;

    private static Path fresh;

    static List<Template> templates() {
        return Templates.ALL;
    }

    @BeforeAll
    static void write() {
        fresh = scratch.resolve("new folder");
        Run run = Run.tfbs("templates", "-o", fresh.toString());
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out().lines()).hasSameSizeAs(Templates.ALL);
    }

    @Test
    void theFolderHoldsTheTemplatesAndNoOtherWorkbook() {
        assertThat(FOLDER.toFile().list((folder, name) -> name.endsWith(".xlsx")))
                .as(CURE)
                .containsExactlyInAnyOrder(fresh.toFile().list());
    }

    @ParameterizedTest
    @MethodSource("templates")
    void theFolderIsUpToDate(Template template) throws IOException {
        byte[] expected = Files.readAllBytes(fresh.resolve(template.fileName()));
        byte[] stored = Files.readAllBytes(FOLDER.resolve(template.fileName()));
        assertThat(WorkbookComparison.errors(expected)).isEmpty();
        assertThat(WorkbookComparison.ofParts(expected, stored)).as(CURE).isEmpty();
        assertThat(WorkbookComparison.ofValues(expected, stored)).as(CURE).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("templates")
    void writingAgainChangesNoByteInAnyLocaleOrTimeZone(Template template) throws IOException {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
            assertThat(Files.mismatch(
                            Files.write(scratch.resolve("again.xlsx"), template.bytes()),
                            fresh.resolve(template.fileName())))
                    .isEqualTo(-1);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void aStaleValueVerdictFormulaOrLayoutIsNoticedAndRoundingIsNot() throws IOException {
        byte[] original = changed(sheet -> {});
        byte[] rounded = changed(sheet -> scale(sheet, 1 + 1e-9));
        assertThat(WorkbookComparison.ofParts(original, rounded)).isEmpty();
        assertThat(WorkbookComparison.ofValues(original, rounded)).isEmpty();

        assertThat(WorkbookComparison.ofValues(original, changed(sheet -> scale(sheet, 1.0001))))
                .singleElement()
                .asString()
                .startsWith("Table 1!C9");
        assertThat(WorkbookComparison.ofValues(
                        original,
                        changed(sheet -> Sheets.cell(sheet, "A3").getCTCell().setV("old"))))
                .hasSize(1);
        assertThat(WorkbookComparison.ofParts(
                        original, changed(sheet -> Sheets.cell(sheet, "D9").setCellFormula("C9/B9"))))
                .hasSize(1);
        assertThat(WorkbookComparison.ofParts(original, changed(sheet -> sheet.setColumnWidth(1, 999))))
                .hasSize(1);
    }

    @Test
    void aFileInTheFoldersPlaceIsRefusedAndKept() throws IOException {
        Path file = Files.writeString(scratch.resolve("notes.txt"), "mine");
        Run run = Run.tfbs("templates", "-o", file.toString());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("notes.txt is a file");
        assertThat(file).hasContent("mine");
    }

    private static byte[] changed(Consumer<XSSFSheet> change) throws IOException {
        XSSFWorkbook workbook = WorkbookComparison.open(Files.readAllBytes(fresh.resolve("mesgarani-2022.xlsx")));
        change.accept(workbook.getSheet("Table 1"));
        return WorkbookComparison.save(workbook);
    }

    private static void scale(XSSFSheet sheet, double factor) {
        var cell = Sheets.cell(sheet, "C9");
        cell.getCTCell().setV(Double.toString(factor * cell.getNumericCellValue()));
    }
}
