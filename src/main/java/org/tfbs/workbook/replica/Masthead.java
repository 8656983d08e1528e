package org.tfbs.workbook.replica;

import org.tfbs.workbook.kit.Page;
import org.tfbs.workbook.kit.Style;

/** The first two rows of a table's or a figure's sheet. */
final class Masthead {
    private Masthead() {}

    static void draw(Page page, String title, String caption, int width, Page contents) {
        page.title(title);
        page.cell(0, width - 1).link("Contents", contents).style(Style.LINK.right());
        page.cells(1, 0, 1, width).paragraph(caption, Style.NOTE);
    }
}
