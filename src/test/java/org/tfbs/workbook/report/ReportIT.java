package org.tfbs.workbook.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tfbs.testing.LibreOffice;
import org.tfbs.testing.Run;
import org.tfbs.testing.Sheets;

class ReportIT {
    @Test
    void libreOfficeCalculatesTheSavedValuesAgain(@TempDir Path folder) throws Exception {
        Path report = folder.resolve("xyz.xlsx");
        assertThat(Run.tfbs("report", "examples/xyz-chain.csv", "-o", report.toString())
                        .status())
                .isZero();
        Path again = LibreOffice.recalculate(report, Files.createDirectory(folder.resolve("again")));
        ReportTest.assertSame(Sheets.values(report), Sheets.values(again));
    }
}
