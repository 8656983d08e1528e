package org.tfbs.workbook.kit;

/** Estimates how text wraps. Spreadsheet programs do not fit the height of merged cells themselves. */
final class Wrapping {
    // Widths count digits, and the average letter of prose is narrower than a digit.
    private static final double LETTERS_PER_DIGIT = 1.05;

    private Wrapping() {}

    static int lines(String text, double width) {
        double room = width * LETTERS_PER_DIGIT;
        int lines = 0;
        for (String paragraph : text.split("\n", -1)) {
            lines++;
            int used = 0;
            for (String word : paragraph.split(" ", -1)) {
                if (used > 0 && used + word.length() > room) {
                    lines++;
                    used = 0;
                }
                used += word.length() + 1;
            }
        }
        return lines;
    }
}
