package org.tfbs.workbook.replica;

/**
 * A column of a table's sheet, to the right of the inputs.
 *
 * @param group the head that it shares with its neighbours
 * @param formula its template, or empty for a column of the printed numbers filed under its key
 * @param comparesRuns whether it is empty in the first row of a series
 */
record Column(
        String key, String group, String head, double width, String formula, String format, boolean comparesRuns) {
    static final double NARROW = 10.5;
    static final double WIDE = 13;

    static Column printed(String key, String group, String head, double width) {
        return new Column(key, group, head, width, "", "", false);
    }

    static Column computed(String key, String group, String head, double width, String formula, String format) {
        return new Column(key, group, head, width, formula, format, false);
    }

    static Column betweenRuns(String key, String group, String head, double width, String formula, String format) {
        return new Column(key, group, head, width, formula, format, true);
    }

    boolean isPrinted() {
        return formula.isEmpty();
    }
}
