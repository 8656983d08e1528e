package org.tfbs.host.poi;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.tfbs.files.FileRefusal;
import org.tfbs.files.WholeFile;
import org.tfbs.files.WorkbookFile;

/**
 * Writes a copy of a workbook with fresh values. It is not saved through POI, which drops what it does not know:
 * every part is copied as it is, but for the values in the sheets.
 */
public final class RecalculatedFile {
    private RecalculatedFile() {}

    /** The target is written whole or not at all, and may be the source. */
    public static Recalculation write(Path source, Path target) throws IOException {
        Recalculation recalculation = calculate(source, target);
        // Part names ignore case.
        Map<String, List<NewValue>> changes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (SheetContent sheet : recalculation.sheets()) {
            List<NewValue> values = recalculation.changes(sheet);
            if (!values.isEmpty()) {
                changes.put(sheet.part(), values);
            }
        }
        WholeFile.write(target, out -> copy(source, changes, out));
        return recalculation;
    }

    private static Recalculation calculate(Path source, Path target) throws IOException {
        try (XSSFWorkbook workbook = WorkbookFile.open(source)) {
            String name = target.toString().toLowerCase(Locale.ROOT);
            if (name.matches(".*\\.(xls|xlsb|ods|csv" + (workbook.isMacroEnabled() ? "|xlsx)" : ")"))) {
                throw new FileRefusal(
                        target,
                        "would not open: recalc keeps the format, so end the name in "
                                + (workbook.isMacroEnabled() ? ".xlsm" : ".xlsx"));
            }
            return Recalculation.of(workbook);
        } catch (IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException malformed) {
            throw new FileRefusal(source, "is damaged or too large: " + malformed.getMessage(), malformed);
        }
    }

    private static void copy(Path source, Map<String, List<NewValue>> changes, OutputStream target) throws IOException {
        try (var zip = new ZipFile(source.toFile());
                var out = new ZipOutputStream(target)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                var copy = new ZipEntry(entry.getName());
                copy.setTime(entry.getTime());
                out.putNextEntry(copy);
                List<NewValue> values = changes.remove("/" + entry.getName().replace('\\', '/'));
                try (InputStream in = zip.getInputStream(entry)) {
                    if (values == null) {
                        in.transferTo(out);
                    } else {
                        SheetXml.patch(in, values, out);
                    }
                }
            }
        }
        if (!changes.isEmpty()) {
            throw new FileRefusal(source, "is damaged: it has no part named " + changes.keySet());
        }
    }
}
