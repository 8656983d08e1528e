package org.tfbs.workbook.papers;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.tfbs.model.Scheme;
import org.tfbs.papers.Examples;
import org.tfbs.papers.PrintedCell;
import org.tfbs.workbook.kit.Chart.Mark;
import org.tfbs.workbook.replica.Figure.Line;
import org.tfbs.workbook.replica.Input;

/** Inputs and formula templates that several sources share. */
final class Parts {
    static final String TIME_LEFT = "τ";
    static final Line PUT_PAYOFF = new Line("payoff", "MAX({K}-{x},0)", Mark.DASHES);
    static final Line CALL_PAYOFF = new Line("payoff", "MAX({x}-{K},0)", Mark.DASHES);

    private static final Map<String, Scheme> OWNERS =
            Map.of("degree", Scheme.CHELYSHKOV, "tension", Scheme.SPLINE, "theta", Scheme.THETA);

    private Parts() {}

    /** The choices are the examples of the same source. */
    static Input example(String key, String label, String name) {
        String source = name.substring(0, name.lastIndexOf('-'));
        return new Input.Word(
                key,
                label,
                name,
                Examples.names().stream()
                        .filter(other -> other.startsWith(source))
                        .toList());
    }

    static Input example(String name) {
        return example("example", "example", name);
    }

    static Input scheme(Scheme scheme) {
        List<String> choices = Arrays.stream(Scheme.values())
                .filter(other -> other != Scheme.AUTO && other != Scheme.LAPLACE)
                .filter(other -> other != Scheme.FRONT_FIXING || scheme == other)
                .map(Parts::word)
                .toList();
        return new Input.Word("scheme", "scheme", word(scheme), choices);
    }

    static Input norm(PrintedCell cell) {
        return new Input.Word("norm", "norm", word(cell.norm()), List.of("max", "l2"));
    }

    /** The inputs of a price, but for the spot and the order. */
    static List<Input> market(double strike, double rate, double sigma, double dividend) {
        return List.of(
                Input.of("K", "K", strike),
                Input.of("rate", "r", rate),
                Input.of("sigma", "σ", sigma),
                Input.of("dividend", "δ", dividend));
    }

    /**
     * An expression for an options argument. An entry is a key whose value is the input with that key, or else
     * key=value, where the value may be another input's key in braces.
     */
    static String options(String... entries) {
        String text = Arrays.stream(entries)
                .map(entry -> entry.contains("=") ? entry : entry + "={" + entry + "}")
                .collect(Collectors.joining("; "));
        String expression = ("\"" + text.replace("{", "\"&{").replace("}", "}&\"") + "\"").replace("&\"\"", "");
        // Another scheme would refuse such an option, and takes an empty value as none.
        for (Map.Entry<String, Scheme> owned : OWNERS.entrySet()) {
            String key = "{" + owned.getKey() + "}";
            expression = expression.replace(key, "IF({scheme}=\"" + word(owned.getValue()) + "\"," + key + ",\"\")");
        }
        return expression;
    }

    /** TFBS_PAPER_ERROR on the inputs example, alpha, scheme, N and M. */
    static String error(String norm, String... options) {
        return "TFBS_PAPER_ERROR({example},{alpha},{scheme},{N},{M}," + norm
                + (options.length == 0 ? "" : "," + options(options)) + ")";
    }

    /** The same template on another input. */
    static String swap(String template, String key, String other) {
        return template.replace("{" + key + "}", "{" + other + "}");
    }

    /** A vanilla's price at the point x and the time t, by a function such as TFBS_PUT. */
    static Line vanilla(String function, String options) {
        return new Line(
                "",
                function + "({x},{K},{rate},{sigma},{dividend},{t},{alpha},{scheme},{N},{M}," + options + ")",
                Mark.LINE);
    }

    /** A double barrier's price at the point x and the time t. The knock is an expression. */
    static Line doubleBarrier(String type, String knock, String options) {
        return new Line(
                "",
                "TFBS_BARRIER(\"" + type + "\",{x},{K},{rate},{sigma},{dividend},{t},{alpha}," + knock
                        + ",{lower},{upper},0,{scheme},{N},{M}," + options + ")",
                Mark.LINE);
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
