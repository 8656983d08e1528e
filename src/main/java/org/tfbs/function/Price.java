package org.tfbs.function;

import java.util.function.Function;
import org.tfbs.pricing.Blocks;
import org.tfbs.pricing.Pricer;
import org.tfbs.pricing.Valuation;

/** The price of whatever the reader makes of the arguments. */
record Price(Function<Arguments, Valuation> reader) implements Calculation {
    @Override
    public Cell value(Arguments arguments) {
        return Cell.of(Pricer.price(reader.apply(arguments)));
    }

    @Override
    public String explain(Arguments arguments) {
        return Pricer.explain(reader.apply(arguments));
    }

    @Override
    public Table values(Broadcast ranges) {
        return new VectorPath(Parameters.VOLATILITY, reader, 1, (type, options, model) ->
                        new double[][] {Blocks.prices(type, options, model)})
                .values(ranges, this);
    }
}
