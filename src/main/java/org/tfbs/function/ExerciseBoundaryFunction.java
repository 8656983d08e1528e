package org.tfbs.function;

import static org.tfbs.function.Parameters.ALPHA;
import static org.tfbs.function.Parameters.DIVIDEND;
import static org.tfbs.function.Parameters.EXPIRY;
import static org.tfbs.function.Parameters.RATE;
import static org.tfbs.function.Parameters.STRIKE;
import static org.tfbs.function.Parameters.TYPE;
import static org.tfbs.function.Parameters.VOLATILITY;

import java.util.List;
import org.tfbs.model.Market;
import org.tfbs.model.Vanilla;
import org.tfbs.pricing.Pricer;
import org.tfbs.pricing.Valuation;

/** TFBS_EXERCISE_BOUNDARY. */
final class ExerciseBoundaryFunction {
    static final WorksheetFunction FUNCTION = new WorksheetFunction(
            "TFBS_EXERCISE_BOUNDARY",
            "The spot at which an American option with T years left should be exercised; #N/A where early exercise"
                    + " never pays.",
            Parameters.join(List.of(TYPE, STRIKE, RATE, VOLATILITY, DIVIDEND, EXPIRY, ALPHA), Parameters.GRID),
            List.of("TFBS_EXERCISE_BOUNDARY(\"put\",100,5%,20%,0,{0.25,1},0.8)"),
            Calculation.of(
                    arguments -> Cell.of(Pricer.exerciseBoundary(atTheMoney(arguments))),
                    arguments -> Pricer.explainBoundary(atTheMoney(arguments))));

    private ExerciseBoundaryFunction() {}

    private static Valuation atTheMoney(Arguments arguments) {
        Options options = arguments.options(Parameters.OPTIONS, Parameters.KEYS);
        var contract = Vanilla.american(arguments.optionType(TYPE), arguments.number(STRIKE), arguments.number(EXPIRY));
        return new Valuation(
                contract,
                new Market(
                        contract.strike(),
                        arguments.number(RATE),
                        arguments.number(VOLATILITY),
                        Parameters.dividend(arguments)),
                options.model(arguments.number(ALPHA)),
                Parameters.method(arguments, options));
    }
}
