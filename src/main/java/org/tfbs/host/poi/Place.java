package org.tfbs.host.poi;

/**
 * Where an expression is calculated.
 *
 * @param rowShift added to relative references: a shared formula is written for its first cell, and a name for A1
 * @param array whether a range in a scalar's place gives an array, and not the cell in this row or column
 */
record Place(int sheet, int row, int column, int rowShift, int columnShift, boolean array) {
    Place asArray() {
        return new Place(sheet, row, column, rowShift, columnShift, true);
    }

    Place shifted(int rows, int columns) {
        return new Place(sheet, row, column, rows, columns, array);
    }
}
