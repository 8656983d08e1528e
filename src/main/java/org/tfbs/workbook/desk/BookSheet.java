package org.tfbs.workbook.desk;

import static org.tfbs.workbook.desk.Desk.unlessEmpty;

import java.util.ArrayList;
import java.util.List;
import org.tfbs.workbook.desk.Desk.Greek;
import org.tfbs.workbook.desk.Desk.Option;
import org.tfbs.workbook.kit.Cells;
import org.tfbs.workbook.kit.Page;
import org.tfbs.workbook.kit.Style;

/** A book of calls and puts on the Pricer's underlying, with its totals above. */
final class BookSheet {
    private static final int POSITIONS = 25;
    private static final int TOTALS = 4;
    private static final int YEARS = 7;
    private static final int PRICE = 8;
    private static final int VALUE = 10;
    private static final int GREEKS = 12;
    private static final int STATUS = GREEKS + Greek.ALL.size();

    /** The cells of one row. */
    record Position(Cells first) {
        Cells quantity() {
            return first;
        }

        /** The number of units of the underlying; an empty multiplier is 1. */
        String size() {
            String multiplier = first.at(0, 1).qualified();
            return first.qualified() + "*IF(" + multiplier + "=\"\",1," + multiplier + ")";
        }

        /** The option at this spot, with σ moved and some days gone by; each argument is an expression. */
        Option option(String spot, String volatilityMove, String days) {
            String own = first.at(0, 6).qualified();
            String sigma = "IF(" + own + "=\"\",sigma," + own + ")";
            String years = first.at(0, YEARS).qualified();
            return new Option(
                    first.at(0, 3).qualified(),
                    spot,
                    first.at(0, 4).qualified(),
                    volatilityMove.isEmpty() ? sigma : "MAX(0," + sigma + "+" + volatilityMove + ")",
                    days.isEmpty() ? years : "MAX(0," + years + "-" + days + "/365)",
                    "alpha",
                    "\"model=\"&model&IF(model=\"forward\",\"; skew=\"&skew_drift,\"\")&\"; exercise=\"&"
                            + first.at(0, 2).qualified());
        }
    }

    private record Sample(int quantity, String exercise, String type, double strike, int days) {}

    private static final List<Sample> SAMPLES = List.of(
            new Sample(20, "european", "call", 100, 46),
            new Sample(-40, "european", "call", 110, 46),
            new Sample(-15, "european", "put", 90, 109),
            new Sample(25, "american", "put", 100, 109),
            new Sample(10, "european", "call", 105, 291));

    private BookSheet() {}

    static List<Position> draw(Page page) {
        page.widths(9, 10, 10, 6, 9, 11, 8, 8, 9, 9, 11, 11, 9, 9, 9, 9, 9, 9, 9, 30)
                .onePage();
        page.title("Book of positions").freeze(TOTALS + 1, 0);
        page.cell(1, 0)
                .text("A row counts once it has a quantity. An empty multiplier is 1,"
                        + " and an empty σ is the Pricer's. Greeks are"
                        + " those of the whole position.")
                .style(Style.NOTE);
        List<String> heads = new ArrayList<>(List.of(
                "Quantity",
                "Multiplier",
                "Exercise",
                "Type",
                "Strike",
                "Expiry",
                "Own σ",
                "Years",
                "Price",
                "Black–Scholes price",
                "Value",
                "Black–Scholes value"));
        Greek.ALL.forEach(greek -> heads.add(greek.label()));
        heads.add("");
        page.header(TOTALS - 1, 0, heads);
        page.atLeastLines(TOTALS - 1, 3);
        Cells table = page.cells(TOTALS + 1, 0, POSITIONS, heads.size());
        table.columnAt(0)
                .style(Style.INPUT.format("#,##0"))
                .between(-1e12, 1e12, "Enter a number; a short position is negative.");
        table.columnAt(1).style(Style.INPUT);
        table.columnAt(2).style(Style.INPUT).dropDown(List.of("european", "american"));
        table.columnAt(3).style(Style.INPUT).dropDown(Desk.TYPES);
        table.columnAt(4).style(Style.INPUT.format("#,##0.00"));
        Desk.dates(table.columnAt(5));
        table.columnAt(6).style(Style.INPUT.format("0.0%"));
        page.cell(TOTALS, 0).text("Total").style(Style.STRONG);
        for (int column = VALUE; column < STATUS; column++) {
            page.cell(TOTALS, column)
                    .formula("SUM(" + table.columnAt(column).ref() + ")")
                    .style(Style.STRONG.format(format(column)));
        }
        page.cell(TOTALS, VALUE).name("book_value");
        List<Position> positions = new ArrayList<>();
        for (int row = 0; row < POSITIONS; row++) {
            positions.add(new Position(table.at(row, 0)));
            formulas(positions.get(row));
            if (row < SAMPLES.size()) {
                fill(table.at(row, 0), SAMPLES.get(row));
            }
        }
        return positions;
    }

    private static void fill(Cells first, Sample sample) {
        first.number(sample.quantity());
        first.at(0, 1).number(100);
        first.at(0, 2).text(sample.exercise());
        first.at(0, 3).text(sample.type());
        first.at(0, 4).number(sample.strike());
        first.at(0, 5).date(Desk.VALUATION_DATE.plusDays(sample.days()));
    }

    private static void formulas(Position position) {
        Cells first = position.first();
        Option option = position.option("spot", "", "");
        first.at(0, YEARS)
                .formula(unlessEmpty(first, Desk.years(first.at(0, 5).ref())))
                .style(Style.PLAIN.format("0.000"));
        for (int side = 0; side < 2; side++) {
            Cells price = first.at(0, PRICE + side)
                    .formula(unlessEmpty(first, local((side == 0 ? option : option.withAlpha("1")).price(), first)))
                    .style(Style.PLAIN.format("#,##0.000"));
            first.at(0, VALUE + side)
                    .formula(unlessEmpty(first, local(position.size(), first) + "*" + price.ref()))
                    .style(Desk.MONEY);
        }
        for (int i = 0; i < Greek.ALL.size(); i++) {
            first.at(0, GREEKS + i)
                    .formula(unlessEmpty(
                            first,
                            local(position.size() + "*" + Greek.ALL.get(i).of(option), first)))
                    .style(Style.PLAIN.format(format(GREEKS + i)));
        }
        first.at(0, STATUS)
                .formula(
                        "IF(ISERROR(" + first.at(0, PRICE).ref() + ")," + local(option.explanation(), first) + ",\"\")")
                .style(Style.NOTE);
    }

    /** With relative references, so that the row can be copied or sorted. */
    private static String local(String formula, Cells row) {
        return formula.replace(row.page().name() + "!", "").replace("$", "");
    }

    private static String format(int column) {
        return column < GREEKS ? Desk.MONEY.format() : "#,##0.0";
    }
}
