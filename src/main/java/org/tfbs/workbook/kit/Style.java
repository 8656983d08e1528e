package org.tfbs.workbook.kit;

import org.apache.poi.ss.usermodel.HorizontalAlignment;

/**
 * The look of a cell: start from a constant, which says what the cell is for.
 *
 * @param format a spreadsheet number format
 */
public record Style(Role role, String format, HorizontalAlignment alignment, boolean wraps) {
    public static final Style TITLE = of(Role.TITLE);
    public static final Style HEADING = of(Role.HEADING);
    /** The head of a table's column. */
    public static final Style HEADER = of(Role.HEADER).right().wrapped();

    /** The head that several columns share. */
    public static final Style GROUP = of(Role.GROUP).centered().wrapped();
    /** The name above or beside an input. */
    public static final Style LABEL = of(Role.LABEL).right();

    public static final Style PLAIN = of(Role.PLAIN);
    public static final Style STRONG = of(Role.STRONG);
    /** Remarks, and numbers that are quoted and not computed. */
    public static final Style NOTE = of(Role.NOTE);
    /** Text that is set off from a chart or a table to its left. */
    public static final Style ASIDE = of(Role.ASIDE).left();
    /** A cell that the reader is meant to change. */
    public static final Style INPUT = of(Role.INPUT).right();

    public static final Style LINK = of(Role.LINK);

    /** What a cell is for, which decides its font, fill and border. */
    public enum Role {
        TITLE,
        HEADING,
        HEADER,
        GROUP,
        LABEL,
        PLAIN,
        STRONG,
        NOTE,
        ASIDE,
        INPUT,
        LINK
    }

    private static Style of(Role role) {
        return new Style(role, "General", HorizontalAlignment.GENERAL, false);
    }

    public Style format(String numberFormat) {
        return new Style(role, numberFormat, alignment, wraps);
    }

    public Style left() {
        return new Style(role, format, HorizontalAlignment.LEFT, wraps);
    }

    public Style centered() {
        return new Style(role, format, HorizontalAlignment.CENTER, wraps);
    }

    public Style right() {
        return new Style(role, format, HorizontalAlignment.RIGHT, wraps);
    }

    public Style wrapped() {
        return new Style(role, format, alignment, true);
    }
}
