package org.tfbs.workbook.kit;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * The last rows of a page, too many to hold in memory, which are made one by one as the file is written.
 *
 * @param styles one for each column
 * @param content the entries of a row, given its place in the listing
 */
public record Listing(int firstRow, int rows, List<Style> styles, IntFunction<List<Entry>> content) {
    /** What one cell holds. */
    public sealed interface Entry {}

    /** Stays text, whatever it starts with. */
    public record Text(String text) implements Entry {}

    public record Day(LocalDate date) implements Entry {}

    /**
     * A number, and the formula that gives it. NaN leaves the cell empty.
     *
     * @param formula null for a constant; asked only when the cell is written, since charts need just the number
     */
    public record Value(double number, @Nullable Supplier<String> formula) implements Entry {
        public Value(double number) {
            this(number, null);
        }
    }

    /** NaN where there is no number. */
    double number(int row, int column) {
        return content.apply(row - firstRow).get(column) instanceof Value value ? value.number() : Double.NaN;
    }

    void write(Sheet sheet, List<? extends CellStyle> cellStyles) {
        for (int index = 0; index < rows; index++) {
            Row row = sheet.createRow(firstRow + index);
            List<Entry> entries = content.apply(index);
            for (int column = 0; column < entries.size(); column++) {
                Cell cell = row.createCell(column);
                cell.setCellStyle(cellStyles.get(column));
                set(cell, entries.get(column));
            }
        }
    }

    private static void set(Cell cell, Entry entry) {
        if (entry instanceof Text text && !text.text().isEmpty()) {
            cell.setCellValue(text.text());
        } else if (entry instanceof Day day) {
            cell.setCellValue(day.date());
        } else if (entry instanceof Value value && Double.isFinite(value.number())) {
            if (value.formula() != null) {
                cell.setCellFormula(Cells.stored(value.formula().get()));
            }
            cell.setCellValue(value.number());
        }
    }
}
