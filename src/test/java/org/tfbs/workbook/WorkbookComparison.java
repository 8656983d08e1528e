package org.tfbs.workbook;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.tfbs.host.poi.Recalculation;

/** Finds how two workbooks differ, beyond the rounding of another processor or JDK. */
final class WorkbookComparison {
    // A solve on 1,500 intervals amplifies the last bit of exp or pow to about 1e-10.
    private static final double ABSOLUTE = 1e-9;
    private static final double RELATIVE = 1e-6;
    private static final Pattern VALUE = Pattern.compile("<v>[^<]*</v>| t=\"(?:n|str)\"|<c:v>([-0-9.E]+)</c:v>");

    private WorkbookComparison() {}

    /** The parts that differ in anything but their cells' values, or whose charts hold other numbers. */
    static List<String> ofParts(byte[] expected, byte[] actual) throws IOException {
        Map<String, String> wanted = parts(expected);
        Map<String, String> found = parts(actual);
        if (!wanted.keySet().equals(found.keySet())) {
            return List.of("the list of parts");
        }
        return wanted.keySet().stream()
                .filter(name -> !same(wanted.get(name), found.get(name)))
                .toList();
    }

    /**
     * The cells whose values differ. Rounding in an add-in's result can tip a count of digits or a verdict, so each
     * such result that is close enough takes the expected one's place, and the other formulas must follow from those.
     */
    static List<String> ofValues(byte[] expected, byte[] actual) throws IOException {
        try (XSSFWorkbook wanted = open(expected);
                XSSFWorkbook found = open(actual)) {
            List<XSSFCell> calls = cells(wanted).stream()
                    .filter(cell -> cell.getCellType() == CellType.FORMULA)
                    .filter(cell ->
                            cell.getCellFormula().toUpperCase(Locale.ROOT).contains("_XLL."))
                    .toList();
            List<String> differences = differences(calls, found);
            if (!differences.isEmpty()) {
                return differences;
            }
            for (XSSFCell call : calls) {
                if (call.getCTCell().isSetF()) {
                    call.getCTCell().unsetF();
                }
                if (value(twin(call, found)) instanceof Double number) {
                    call.getCTCell().setV(number.toString());
                }
            }
            try (XSSFWorkbook constants = reopen(wanted)) {
                Recalculation.inPlace(constants);
                return differences(cells(constants), found);
            }
        }
    }

    /** The cells that show an error, and the formulas without a value. */
    static List<String> errors(byte[] file) throws IOException {
        try (XSSFWorkbook workbook = open(file)) {
            return cells(workbook).stream()
                    .filter(cell -> value(cell) instanceof FormulaError
                            || (cell.getCellType() == CellType.FORMULA && cell.getRawValue() == null))
                    .map(cell -> address(cell) + " " + value(cell))
                    .toList();
        }
    }

    static XSSFWorkbook open(byte[] file) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(file));
    }

    static List<XSSFCell> cells(XSSFWorkbook workbook) {
        List<XSSFCell> cells = new ArrayList<>();
        workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> cells.add((XSSFCell) cell))));
        return cells;
    }

    static byte[] save(XSSFWorkbook workbook) throws IOException {
        var file = new ByteArrayOutputStream();
        workbook.write(file);
        return file.toByteArray();
    }

    /** A number, a text or an error; an empty cell is empty text. */
    static Object value(Cell cell) {
        if (cell == null) {
            return "";
        }
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC -> cell.getNumericCellValue();
            case BOOLEAN -> cell.getBooleanCellValue() ? 1.0 : 0.0;
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue());
            default -> cell.getStringCellValue();
        };
    }

    // POI remembers where array formulas were until it reads the file again.
    private static XSSFWorkbook reopen(XSSFWorkbook workbook) throws IOException {
        return open(save(workbook));
    }

    private static List<String> differences(List<XSSFCell> cells, XSSFWorkbook found) {
        List<String> differences = new ArrayList<>();
        for (XSSFCell cell : cells) {
            Object wanted = value(cell);
            Object actual = value(twin(cell, found));
            if (!(wanted instanceof Double a && actual instanceof Double b ? close(a, b) : wanted.equals(actual))) {
                differences.add(address(cell) + " is " + actual + ", not " + wanted);
            }
        }
        return differences;
    }

    private static Cell twin(XSSFCell cell, XSSFWorkbook other) {
        Row row = other.getSheet(cell.getSheet().getSheetName()).getRow(cell.getRowIndex());
        return row == null ? null : row.getCell(cell.getColumnIndex());
    }

    private static String address(XSSFCell cell) {
        return cell.getSheet().getSheetName() + "!" + cell.getReference();
    }

    private static boolean same(String wanted, String found) {
        if (!VALUE.matcher(wanted).replaceAll("").equals(VALUE.matcher(found).replaceAll(""))) {
            return false;
        }
        double[] first = chartNumbers(wanted);
        double[] second = chartNumbers(found);
        return first.length == second.length
                && IntStream.range(0, first.length).allMatch(at -> close(first[at], second[at]));
    }

    private static double[] chartNumbers(String part) {
        return VALUE.matcher(part)
                .results()
                .filter(match -> match.group(1) != null)
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .toArray();
    }

    private static boolean close(double a, double b) {
        return Math.abs(a - b) <= ABSOLUTE + RELATIVE * Math.abs(a);
    }

    private static Map<String, String> parts(byte[] file) throws IOException {
        Map<String, String> parts = new TreeMap<>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                // POI ends the XML declaration as the platform ends its lines.
                parts.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8).replace("\r", ""));
            }
        }
        return parts;
    }
}
