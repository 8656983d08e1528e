package org.tfbs.host.poi;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.atp.AnalysisToolPak;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ConcatEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.IntersectionEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.PercentEval;
import org.apache.poi.ss.formula.eval.RangeEval;
import org.apache.poi.ss.formula.eval.RelationalOperationEval;
import org.apache.poi.ss.formula.eval.TwoOperandNumericOperation;
import org.apache.poi.ss.formula.eval.UnaryMinusEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.function.FunctionMetadata;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.functions.Function;
import org.apache.poi.ss.formula.functions.NotImplementedFunction;
import org.apache.poi.ss.formula.ptg.AddPtg;
import org.apache.poi.ss.formula.ptg.ConcatPtg;
import org.apache.poi.ss.formula.ptg.DividePtg;
import org.apache.poi.ss.formula.ptg.EqualPtg;
import org.apache.poi.ss.formula.ptg.GreaterEqualPtg;
import org.apache.poi.ss.formula.ptg.GreaterThanPtg;
import org.apache.poi.ss.formula.ptg.IntersectionPtg;
import org.apache.poi.ss.formula.ptg.LessEqualPtg;
import org.apache.poi.ss.formula.ptg.LessThanPtg;
import org.apache.poi.ss.formula.ptg.MultiplyPtg;
import org.apache.poi.ss.formula.ptg.NotEqualPtg;
import org.apache.poi.ss.formula.ptg.PercentPtg;
import org.apache.poi.ss.formula.ptg.PowerPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.RangePtg;
import org.apache.poi.ss.formula.ptg.SubtractPtg;
import org.apache.poi.ss.formula.ptg.UnaryMinusPtg;
import org.apache.poi.ss.formula.ptg.UnaryPlusPtg;

/**
 * An operator or a function from POI's library.
 *
 * @param kinds a letter for each argument: V takes one value, R a range, and A an array, calculated as in an array
 *     formula. Further arguments repeat what follows the star, or else the last letter.
 */
record Builtin(String kinds, BiFunction<ValueEval[], Place, ValueEval> body) {
    /** POI's functions count days from 1900 whatever the workbook says. */
    static final Set<String> CALENDAR = Set.of(("TODAY NOW DATE DATEVALUE YEAR MONTH DAY WEEKDAY WEEKNUM DAYS360 EDATE"
                    + " EOMONTH YEARFRAC WORKDAY WORKDAY.INTL NETWORKDAYS TEXT")
            .split(" "));

    private static final Map<Ptg, Builtin> OPERATORS = Map.ofEntries(
            Map.entry(AddPtg.instance, of("V", TwoOperandNumericOperation.AddEval)),
            Map.entry(SubtractPtg.instance, of("V", TwoOperandNumericOperation.SubtractEval)),
            // POI's own two first round each operand to 15 digits.
            Map.entry(MultiplyPtg.instance, arithmetic((left, right) -> left * right, false)),
            Map.entry(DividePtg.instance, arithmetic((left, right) -> left / right, true)),
            Map.entry(PowerPtg.instance, of("V", TwoOperandNumericOperation.PowerEval)),
            Map.entry(ConcatPtg.instance, of("V", ConcatEval.instance)),
            Map.entry(LessThanPtg.instance, of("V", RelationalOperationEval.LessThanEval)),
            Map.entry(LessEqualPtg.instance, of("V", RelationalOperationEval.LessEqualEval)),
            Map.entry(EqualPtg.instance, of("V", RelationalOperationEval.EqualEval)),
            Map.entry(GreaterEqualPtg.instance, of("V", RelationalOperationEval.GreaterEqualEval)),
            Map.entry(GreaterThanPtg.instance, of("V", RelationalOperationEval.GreaterThanEval)),
            Map.entry(NotEqualPtg.instance, of("V", RelationalOperationEval.NotEqualEval)),
            Map.entry(UnaryMinusPtg.instance, of("V", UnaryMinusEval.instance)),
            Map.entry(UnaryPlusPtg.instance, new Builtin("V", (operands, place) -> operands[0])),
            Map.entry(PercentPtg.instance, of("V", PercentEval.instance)),
            Map.entry(RangePtg.instance, of("R", RangeEval.instance)),
            Map.entry(IntersectionPtg.instance, of("R", IntersectionEval.instance)));

    /** Where POI records no kinds, or not those that Excel uses. Its other newer functions take single values. */
    private static final Map<String, String> KINDS = Map.ofEntries(
            Map.entry("INDEX", "AV"),
            Map.entry("LOOKUP", "VA"),
            Map.entry("XLOOKUP", "VAAV"),
            Map.entry("XMATCH", "VAV"),
            Map.entry("AVERAGEIF", "RVR"),
            Map.entry("COUNTIFS", "*RV"),
            Map.entry("SUMIFS", "R*RV"),
            Map.entry("AVERAGEIFS", "R*RV"),
            Map.entry("MAXIFS", "R*RV"),
            Map.entry("MINIFS", "R*RV"),
            Map.entry("CONCAT", "R"),
            Map.entry("TEXTJOIN", "RVR"),
            Map.entry("COVARIANCE.P", "A"),
            Map.entry("COVARIANCE.S", "A"),
            Map.entry("FORECAST.LINEAR", "VA"),
            Map.entry("GCD", "R"),
            Map.entry("LCM", "R"),
            Map.entry("NETWORKDAYS", "VVR"),
            Map.entry("WORKDAY", "VVR"),
            Map.entry("WORKDAY.INTL", "VVVR"),
            Map.entry("PERCENTRANK.EXC", "RV"),
            Map.entry("PERCENTRANK.INC", "RV"),
            Map.entry("SHEET", "R"),
            Map.entry("STDEV.P", "R"),
            Map.entry("STDEV.S", "R"),
            Map.entry("VAR.P", "R"),
            Map.entry("VAR.S", "R"));

    static Optional<Builtin> operator(Ptg token) {
        return Optional.ofNullable(OPERATORS.get(token));
    }

    /** The function of this upper-case name, if POI implements it. */
    static Optional<Builtin> function(String name) {
        if (name.equals("TRANSPOSE")) {
            // POI's own takes numbers only.
            return Optional.of(new Builtin("A", (arguments, place) -> transpose(arguments[0])));
        }
        FunctionMetadata metadata = FunctionMetadataRegistry.getFunctionByName(name);
        if (metadata != null) {
            Function function = FunctionEval.getBasicFunction(metadata.getIndex());
            return function instanceof NotImplementedFunction
                    ? Optional.empty()
                    : Optional.of(of(KINDS.getOrDefault(name, kinds(metadata)), function));
        }
        FreeRefFunction newer = AnalysisToolPak.instance.findFunction(name);
        return Optional.ofNullable(newer)
                .map(function -> new Builtin(
                        KINDS.getOrDefault(name, "V"),
                        (arguments, place) -> function.evaluate(
                                arguments,
                                new OperationEvaluationContext(
                                        null, null, place.sheet(), place.row(), place.column(), null))));
    }

    char kind(int argument) {
        int star = kinds.indexOf('*');
        if (star < 0 || argument < star) {
            return kinds.charAt(Math.min(argument, kinds.length() - 1));
        }
        return kinds.charAt(star + 1 + (argument - star) % (kinds.length() - star - 1));
    }

    private static String kinds(FunctionMetadata metadata) {
        var kinds = new StringBuilder();
        for (byte code : metadata.getParameterClassCodes()) {
            kinds.append(code == Ptg.CLASS_VALUE ? 'V' : code == Ptg.CLASS_ARRAY ? 'A' : 'R');
        }
        return kinds.isEmpty() ? "V" : kinds.toString();
    }

    private static Builtin of(String kinds, Function function) {
        return new Builtin(kinds, (arguments, place) -> function.evaluate(arguments, place.row(), place.column()));
    }

    private static ValueEval transpose(ValueEval value) {
        return value instanceof AreaEval area
                ? Area.array(
                        area.getWidth(), area.getHeight(), (sheet, row, column) -> area.getRelativeValue(column, row))
                : value;
    }

    private static Builtin arithmetic(DoubleBinaryOperator operator, boolean divides) {
        return new Builtin("V", (operands, place) -> {
            try {
                double left = OperandResolver.coerceValueToDouble(OperandResolver.getSingleValue(operands[0], 0, 0));
                double right = OperandResolver.coerceValueToDouble(OperandResolver.getSingleValue(operands[1], 0, 0));
                if (divides && right == 0) {
                    return ErrorEval.DIV_ZERO;
                }
                double result = operator.applyAsDouble(left, right);
                return Double.isFinite(result) ? new NumberEval(result + 0.0) : ErrorEval.NUM_ERROR;
            } catch (EvaluationException error) {
                return error.getErrorEval();
            }
        });
    }

    /** Calls the body, once for each element where an array stands in the place of one value. */
    ValueEval apply(ValueEval[] arguments, Place place) {
        int rows = 1;
        int columns = 1;
        for (int at = 0; at < arguments.length; at++) {
            if (kind(at) == 'V') {
                arguments[at] = narrow(arguments[at], place);
                if (arguments[at] instanceof AreaEval array) {
                    rows = Math.max(rows, array.getHeight());
                    columns = Math.max(columns, array.getWidth());
                }
            }
        }
        if (rows == 1 && columns == 1) {
            return body.apply(arguments, place);
        }
        var results = new ValueEval[Values.size(rows, columns)];
        int width = columns;
        for (int index = 0; index < results.length; index++) {
            ValueEval[] element = arguments.clone();
            for (int at = 0; at < element.length; at++) {
                element[at] = kind(at) == 'V' ? element(arguments[at], index / width, index % width) : arguments[at];
            }
            results[index] = element(body.apply(element, place), 0, 0);
        }
        return Area.array(rows, columns, (sheet, row, column) -> results[row * width + column]);
    }

    /** An argument in the place of one value: that value, or an array of several. */
    static ValueEval narrow(ValueEval value, Place place) {
        if (value instanceof AreaEval area && area.isRow() && area.isColumn()) {
            return area.getRelativeValue(0, 0);
        }
        return !place.array() && Area.isReference(value) ? intersect(value, place) : value;
    }

    /** The cell of a reference in the formula's own row or column, or the first element of an array. */
    static ValueEval intersect(ValueEval value, Place place) {
        if (!Area.isReference(value)) {
            return element(value, 0, 0);
        }
        try {
            return OperandResolver.getSingleValue(value, place.row(), place.column());
        } catch (EvaluationException outside) {
            return outside.getErrorEval();
        }
    }

    /** A single row or column stretches to any size; past the end of anything larger is #N/A. */
    static ValueEval element(ValueEval value, int row, int column) {
        if (!(value instanceof AreaEval array)) {
            return value;
        }
        int ownRow = array.isRow() ? 0 : row;
        int ownColumn = array.isColumn() ? 0 : column;
        return ownRow < array.getHeight() && ownColumn < array.getWidth()
                ? array.getRelativeValue(ownRow, ownColumn)
                : ErrorEval.NA;
    }
}
