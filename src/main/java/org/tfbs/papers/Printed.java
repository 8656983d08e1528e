package org.tfbs.papers;

import java.math.BigDecimal;

/** A number with the digits that a source gives it. */
public record Printed(String text) {
    public double value() {
        return Double.parseDouble(text);
    }

    /** The count of significant digits. */
    public int digits() {
        return new BigDecimal(text).precision();
    }

    /** The spreadsheet number format that shows the same digits. */
    public String format() {
        boolean scientific = text.contains("e") || text.contains("E");
        int decimals = scientific ? digits() - 1 : new BigDecimal(text).scale();
        return (decimals == 0 ? "0" : "0." + "0".repeat(decimals)) + (scientific ? "E+00" : "");
    }
}
