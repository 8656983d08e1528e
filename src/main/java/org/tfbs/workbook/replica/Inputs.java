package org.tfbs.workbook.replica;

import java.util.List;
import org.tfbs.workbook.kit.Cells;
import org.tfbs.workbook.kit.Page;
import org.tfbs.workbook.kit.Style;

/** Draws inputs. */
final class Inputs {
    private static final int LONGEST_WORD_IN_ONE_CELL = 7;

    private Inputs() {}

    /** A row of labels over a row of values. */
    static Scope bar(Page page, int row, List<Input> inputs) {
        Scope scope = new Scope();
        int column = 0;
        for (Input input : inputs) {
            int span = isWide(input) ? 2 : 1;
            page.cells(row, column, 1, span).paragraph(input.label(), Style.LABEL);
            draw(input, page.cells(row + 1, column, 1, span), scope);
            column += span;
        }
        return scope;
    }

    /** Fills the cells and defines the input's key. */
    static void draw(Input input, Cells cells, Scope scope) {
        if (input instanceof Input.Quantity quantity) {
            cells.number(quantity.value()).style(Style.INPUT);
            if (input.key().equals("alpha")) {
                cells.between(0, 1, "The order must be above 0 and at most 1.");
            }
        } else if (input instanceof Input.Word word) {
            cells.text(word.value())
                    .style(word.choices().size() > 1 ? Style.INPUT : Style.PLAIN.right())
                    .dropDown(word.choices());
        } else if (input instanceof Input.Derived derived) {
            cells.formula(scope.fill(derived.formula())).style(Style.PLAIN.format(derived.format()));
        }
        scope.define(input.key(), cells.merge().at(0, 0).absolute());
    }

    /** Whether every list has the same input at this place, so that one cell can serve them all. */
    static boolean isShared(List<List<Input>> lists, int place) {
        Input first = lists.get(0).get(place);
        return !(first instanceof Input.Derived)
                && lists.stream().allMatch(inputs -> inputs.get(place).equals(first));
    }

    private static boolean isWide(Input input) {
        return input instanceof Input.Word word && word.value().length() > LONGEST_WORD_IN_ONE_CELL;
    }
}
