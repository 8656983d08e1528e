package org.tfbs.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tfbs.testing.LibreOffice;
import org.tfbs.testing.Sheets;
import org.tfbs.workbook.Templates.Template;

class TemplatesIT {
    @ParameterizedTest
    @MethodSource("org.tfbs.workbook.TemplatesTest#templates")
    void libreOfficeFindsTheCachedValuesAgain(Template template, @TempDir Path folder) throws IOException {
        byte[] stored = Files.readAllBytes(TemplatesTest.FOLDER.resolve(template.fileName()));
        // Wrong cached values, so that a cell that is not recalculated cannot pass.
        XSSFWorkbook spoiled = WorkbookComparison.open(stored);
        assertThat(WorkbookComparison.addInCalls(spoiled).values())
                .isNotEmpty()
                .allSatisfy(cell -> cell.getCTCell().setV("-7"));
        Path input = Sheets.save(spoiled, folder.resolve(template.fileName()));

        byte[] recalculated = Files.readAllBytes(LibreOffice.recalculate(input, folder.resolve("out")));

        assertThat(WorkbookComparison.errors(recalculated)).isEmpty();
        assertThat(WorkbookComparison.ofValues(stored, recalculated)).isEmpty();
    }
}
