package org.tfbs.workbook.desk;

import java.util.ArrayList;
import java.util.List;
import org.tfbs.workbook.desk.Desk.Option;
import org.tfbs.workbook.kit.Cells;
import org.tfbs.workbook.kit.Chart;
import org.tfbs.workbook.kit.Page;
import org.tfbs.workbook.kit.Style;

/** The Black–Scholes volatilities of the model's prices, by strike and by expiry. */
final class SmileSheet {
    private static final int[] SMILE_DAYS = {30, 91, 365};
    private static final int[] TERM_DAYS = {7, 14, 30, 60, 91, 182, 273, 365, 547, 730, 1095};
    private static final int STRIKES = 17;
    private static final int TABLES = 23;
    private static final int TERM_COLUMN = 8;
    private static final Style VOLATILITY = Style.PLAIN.format("0.00%");

    private SmileSheet() {}

    static void draw(Page page) {
        page.widths(11, 10, 10, 10, 10, 10, 10, 3, 12, 12, 14, 14, 14).onePage();
        page.title("The smile and term structure that α implies");
        page.cell(1, 0)
                .text("Black–Scholes volatilities of the Pricer's σ, α and skew under"
                        + " model=forward, which keeps put–call parity.")
                .style(Style.NOTE);
        page.cells(3, 0, 19, 7).chart(smiles(page));
        page.cells(3, TERM_COLUMN, 19, 5).chart(termStructure(page));
    }

    private static Chart smiles(Page page) {
        page.cell(TABLES, 0).text("Days");
        page.header(TABLES + 1, 0, List.of("Deviations"));
        Cells table = page.cells(TABLES + 2, 0, STRIKES, 1 + 2 * SMILE_DAYS.length);
        for (int row = 0; row < STRIKES; row++) {
            table.at(row, 0).number((row - (STRIKES - 1) / 2.0) / 4).style(Style.PLAIN.format("0.00"));
        }
        List<Chart.Series> series = new ArrayList<>();
        for (int i = 0; i < SMILE_DAYS.length; i++) {
            int column = 1 + 2 * i;
            Cells days = page.cell(TABLES, column + 1)
                    .number(SMILE_DAYS[i])
                    .style(Style.INPUT)
                    .between(1, 36_500, "Enter a number of days.");
            Cells name = page.header(TABLES + 1, column, List.of("Strike ÷ spot", ""))
                    .at(0, 1)
                    .formula(days.ref() + "&\" days\"");
            String years = "(" + days.absolute() + "/365)";
            for (int row = 0; row < STRIKES; row++) {
                String deviations = table.at(row, 0).ref();
                Cells moneyness = table.at(row, column)
                        .formula("EXP((rate-dividend)*" + years + "+" + deviations + "*sigma*" + years + "^(alpha/2))")
                        .style(Style.PLAIN.format("0.0%"));
                String type = row < STRIKES / 2 ? "\"put\"" : "\"call\"";
                table.at(row, column + 1)
                        .formula(volatility(type, "spot*" + moneyness.ref(), years, "alpha"))
                        .style(VOLATILITY);
            }
            series.add(new Chart.Series(name, table.columnAt(column), table.columnAt(column + 1), Chart.Mark.LINE, i));
        }
        return new Chart(
                "Smile",
                Chart.Axis.linear("Strike ÷ spot", "0%"),
                Chart.Axis.linear("Implied volatility", "0%"),
                series);
    }

    private static Chart termStructure(Page page) {
        Cells top = page.cell(TABLES, TERM_COLUMN).text("Order α");
        Cells heads = page.header(TABLES + 1, TERM_COLUMN, List.of("Days", "Forward", "", "", ""));
        Cells table = page.cells(TABLES + 2, TERM_COLUMN, TERM_DAYS.length, 5);
        List<Cells> alphas = List.of(
                top.at(0, 2).formula("alpha").style(Style.PLAIN.format("0.000")),
                top.at(0, 3).number(0.9).style(Style.INPUT.format("0.000")),
                top.at(0, 4).number(1).style(Style.INPUT.format("0.000")));
        List<Chart.Series> series = new ArrayList<>();
        for (int i = 0; i < alphas.size(); i++) {
            Cells name =
                    heads.at(0, 2 + i).formula("\"α = \"&ROUND(" + alphas.get(i).ref() + ",3)");
            series.add(new Chart.Series(
                    name, table.columnAt(0), table.columnAt(2 + i), i == 0 ? Chart.Mark.LINE : Chart.Mark.DASHES, i));
        }
        for (int row = 0; row < TERM_DAYS.length; row++) {
            String years =
                    table.at(row, 0).number(TERM_DAYS[row]).style(Style.INPUT).ref() + "/365";
            Cells forward = table.at(row, 1).formula(Desk.forward(years)).style(Style.PLAIN.format("#,##0.00"));
            for (int i = 0; i < alphas.size(); i++) {
                table.at(row, 2 + i)
                        .formula(volatility(
                                "\"call\"", forward.ref(), years, alphas.get(i).absolute()))
                        .style(VOLATILITY);
            }
        }
        return new Chart(
                "Term structure at the forward",
                Chart.Axis.linear("Days to expiry", "0"),
                Chart.Axis.linear("Implied volatility", "0%"),
                series);
    }

    private static String volatility(String type, String strike, String years, String alpha) {
        Option option = new Option(type, "spot", strike, "sigma", years, alpha, "\"model=forward; skew=\"&skew_drift");
        return option.impliedVolatility(option.price());
    }
}
