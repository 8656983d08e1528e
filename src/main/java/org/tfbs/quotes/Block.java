package org.tfbs.quotes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tfbs.model.OptionType;

/**
 * A run of rows under one header and one set of titles.
 *
 * @param dated the title that gives their expiry
 * @param types the types that the latest title names, in its order
 */
record Block(Header header, @Nullable Title dated, List<OptionType> types, List<Line> lines) {
    /**
     * A row with only its meaningful cells.
     *
     * @param width how many cells it had
     * @param symbols for each side the contract that the row names, if it names one
     */
    record Line(Row row, int width, List<@Nullable Symbol> symbols) {}
}
