package org.tfbs.workbook.desk;

import java.util.ArrayList;
import java.util.List;
import org.tfbs.workbook.desk.BookSheet.Position;
import org.tfbs.workbook.kit.Cells;
import org.tfbs.workbook.kit.Chart;
import org.tfbs.workbook.kit.Page;
import org.tfbs.workbook.kit.Style;

/** The book's profit and loss over spot and volatility. Each scenario revalues each position in a cell of its own. */
final class ProfitSheet {
    private static final double[] SPOT_MOVES = {-0.15, -0.1, -0.05, -0.02, 0, 0.02, 0.05, 0.1, 0.15};
    private static final double[] VOLATILITY_MOVES = {-0.06, -0.03, 0, 0.03, 0.06};
    private static final int HEADS = 6;
    private static final int WORKINGS_ROW = 48;
    private static final Style MOVE = Style.INPUT.format("+0.0%;-0.0%;0.0%");

    private ProfitSheet() {}

    static void draw(Page page, Page workings, List<Position> positions) {
        page.widths(12, 12, 12, 12, 12, 12, 12, 3, 62, 1).onePage().title("Profit and loss of the book");
        page.cell(1, 0)
                .text("A full revaluation under the Pricer's model, less the book's value now.")
                .style(Style.NOTE);
        Desk.named(page.cell(3, 1), "Days ahead", "days_ahead")
                .number(0)
                .style(Style.INPUT)
                .between(0, 36_500, "Enter a number of days.");
        page.cells(HEADS - 1, 2, 1, VOLATILITY_MOVES.length).paragraph("Move in σ", Style.GROUP);
        page.header(HEADS, 0, List.of("Move in spot", "Spot"));
        drawWorkingsHeader(workings, positions.size());
        for (int column = 0; column < VOLATILITY_MOVES.length; column++) {
            page.cell(HEADS, 2 + column).number(VOLATILITY_MOVES[column]).style(MOVE);
        }
        Cells grid = page.cells(HEADS + 1, 2, SPOT_MOVES.length, VOLATILITY_MOVES.length)
                .style(Desk.MONEY);
        for (int row = 0; row < SPOT_MOVES.length; row++) {
            Cells move = grid.at(row, -2).number(SPOT_MOVES[row]).style(MOVE);
            Cells spot = grid.at(row, -1).formula("spot*(1+" + move.ref() + ")").style(Style.PLAIN.format("#,##0.00"));
            for (int column = 0; column < VOLATILITY_MOVES.length; column++) {
                Cells first = workings.cell(WORKINGS_ROW + 1 + row * VOLATILITY_MOVES.length + column, 0);
                Cells total = scenario(first, spot, page.cell(HEADS, 2 + column), positions);
                grid.at(row, column).formula(total.qualified() + "-book_value");
            }
        }
        grid.warnWhen(grid.at(0, 0).ref() + "<=-0.5");
        page.cells(3, 8, 21, 2).chart(chart(page, workings, grid));
    }

    private static void drawWorkingsHeader(Page workings, int positions) {
        List<String> heads = new ArrayList<>(List.of("Spot", "Move in σ", "Book value"));
        double[] widths = new double[heads.size() + positions];
        for (int column = 0; column < widths.length; column++) {
            widths[column] = column < 4 ? 14 : 11;
        }
        for (int position = 1; position <= positions; position++) {
            heads.add("Position " + position);
        }
        workings.widths(widths).breakBefore(WORKINGS_ROW).header(WORKINGS_ROW, 0, heads);
    }

    /** Draws one scenario's row, and gives the cell of its total. */
    private static Cells scenario(Cells first, Cells spot, Cells volatilityMove, List<Position> positions) {
        first.formula(spot.qualified()).style(Style.PLAIN.format("#,##0.00"));
        Cells move = first.at(0, 1).formula(volatilityMove.qualified()).style(Style.PLAIN.format(MOVE.format()));
        Cells values = first.page().cells(first.row(), 3, 1, positions.size()).style(Desk.MONEY);
        for (int i = 0; i < positions.size(); i++) {
            Position position = positions.get(i);
            String price =
                    position.option(first.ref(), move.ref(), "days_ahead").price();
            values.at(0, i)
                    .formula("IF(" + position.quantity().qualified() + "=\"\",\"\"," + position.size() + "*" + price
                            + ")");
        }
        return first.at(0, 2).formula("SUM(" + values.ref() + ")").style(Desk.MONEY);
    }

    private static Chart chart(Page page, Page workings, Cells grid) {
        List<Chart.Series> series = new ArrayList<>();
        for (int column = 0; column < VOLATILITY_MOVES.length; column += 2) {
            String move = page.cell(HEADS, 2 + column).qualified();
            Cells name = workings.cell(4 + column / 2, 3)
                    .formula("\"σ \"&IF(" + move + "<0,\"\",\"+\")&ROUND(100*" + move + ",2)&\" points\"");
            series.add(new Chart.Series(
                    name, grid.columnAt(-2), grid.columnAt(column), Chart.Mark.LINE_AND_POINTS, column / 2));
        }
        workings.cell(3, 3).text("P&L legend").style(Style.HEADER.left());
        return new Chart(
                "Profit and loss",
                Chart.Axis.linear("Move in spot", "0%"),
                Chart.Axis.linear("Profit", "#,##0"),
                series);
    }
}
