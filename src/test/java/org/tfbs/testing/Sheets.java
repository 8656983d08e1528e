package org.tfbs.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/** Writes small workbooks as other programs would, with no check of their formulas, and reads their values back. */
public final class Sheets {
    private Sheets() {}

    public static XSSFCell cell(Sheet sheet, String address) {
        var place = new CellReference(address);
        return (XSSFCell) CellUtil.getCell(CellUtil.getRow(place.getRow(), sheet), place.getCol());
    }

    /** Numbers and text, from a cell downwards. */
    public static void column(Sheet sheet, String address, Object... values) {
        var top = new CellReference(address);
        for (int at = 0; at < values.length; at++) {
            Cell cell = CellUtil.getCell(CellUtil.getRow(top.getRow() + at, sheet), top.getCol());
            if (values[at] instanceof Number number) {
                cell.setCellValue(number.doubleValue());
            } else {
                cell.setCellValue((String) values[at]);
            }
        }
    }

    /** A formula with a wrong cached value, -1. Over a range it is an array formula, with only its first cell. */
    public static CTCellFormula formula(Sheet sheet, String range, String text) {
        XSSFCell cell = cell(sheet, range.split(":")[0]);
        cell.setCellValue(-1);
        CTCellFormula formula = cell.getCTCell().addNewF();
        formula.setStringValue(text);
        if (range.contains(":")) {
            formula.setT(STCellFormulaType.ARRAY);
            formula.setRef(range);
        }
        return formula;
    }

    public static Path save(Workbook workbook, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            workbook.write(out);
        }
        return file;
    }

    /** Every saved value by its address, such as "Sheet1!B2": a Double, a Boolean, text, or an error's code. */
    public static Map<String, Object> values(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                var workbook = new XSSFWorkbook(in)) {
            return values(workbook);
        }
    }

    public static Map<String, Object> values(Workbook workbook) {
        Map<String, Object> values = new LinkedHashMap<>();
        workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> {
            String address = sheet.getSheetName() + "!" + cell.getAddress();
            CellType type =
                    cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
            switch (type) {
                case NUMERIC -> values.put(address, cell.getNumericCellValue());
                case STRING -> values.put(address, cell.getStringCellValue());
                case BOOLEAN -> values.put(address, cell.getBooleanCellValue());
                case ERROR ->
                    values.put(
                            address,
                            FormulaError.forInt(cell.getErrorCellValue()).getString());
                default -> values.remove(address);
            }
        })));
        return values;
    }

    /** The files in a zip. */
    public static Map<String, byte[]> parts(InputStream zip) throws IOException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (var in = new ZipInputStream(zip)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                parts.put(entry.getName(), in.readAllBytes());
            }
        }
        return parts;
    }

    public static Map<String, byte[]> parts(Path zip) throws IOException {
        return parts(Files.newInputStream(zip));
    }

    public static Path zip(Map<String, byte[]> parts, Path file) throws IOException {
        try (var out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (var part : parts.entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue());
            }
        }
        return file;
    }
}
