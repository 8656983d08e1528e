package org.tfbs.workbook.papers;

import static org.tfbs.papers.ThesisExample.AMERICAN;
import static org.tfbs.papers.ThesisExample.BARRIER_1;
import static org.tfbs.papers.ThesisExample.BARRIER_2;
import static org.tfbs.papers.ThesisExample.CRANK_NICOLSON_1;
import static org.tfbs.papers.ThesisExample.CRANK_NICOLSON_2;
import static org.tfbs.papers.ThesisExample.HEAT_1;
import static org.tfbs.papers.ThesisExample.HEAT_2;
import static org.tfbs.papers.ThesisExample.IMPLICIT_1;
import static org.tfbs.papers.ThesisExample.IMPLICIT_2;
import static org.tfbs.workbook.papers.Parts.options;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.tfbs.papers.ThesisExample;
import org.tfbs.workbook.kit.Chart.Mark;
import org.tfbs.workbook.replica.Figure;
import org.tfbs.workbook.replica.Figure.Line;
import org.tfbs.workbook.replica.Figure.Panel;
import org.tfbs.workbook.replica.Figure.Points;
import org.tfbs.workbook.replica.Figure.Quantity;
import org.tfbs.workbook.replica.Input;

/** The figures of Nuugulu's thesis. Its "maturity payoffs" are prices at τ = T, and "general payoffs" surfaces. */
final class ThesisFigures {
    private static final double[] FOUR_ORDERS = {0.3, 0.5, 0.7, 0.9};
    private static final double[] FIVE_ORDERS = {0.1, 0.3, 0.5, 0.7, 0.9};
    private static final double[] AMERICAN_ORDERS = {0.5, 0.9};
    private static final double[] AMERICAN_YIELDS = {0.02, 0.2};
    private static final Input EXPIRY = Input.of("t", "T", 1);

    private ThesisFigures() {}

    static List<Figure> all() {
        return List.of(
                byOrder("2.5.1", IMPLICIT_1, FOUR_ORDERS, 0.025),
                byOrder("2.5.2", IMPLICIT_1, FOUR_ORDERS, 0.045),
                byOrder("2.5.3", IMPLICIT_1, FOUR_ORDERS, 0.065),
                life("2.5.4", IMPLICIT_1, FOUR_ORDERS, 0.025),
                life("2.5.5", IMPLICIT_1, FOUR_ORDERS, 0.045),
                life("2.5.6", IMPLICIT_1, FOUR_ORDERS, 0.065),
                byOrder("2.5.7", IMPLICIT_2, FOUR_ORDERS, 0.045),
                byOrder("2.5.8", IMPLICIT_2, FOUR_ORDERS, 0.085),
                life("2.5.9", IMPLICIT_2, FOUR_ORDERS, 0.045),
                life("2.5.10", IMPLICIT_2, FOUR_ORDERS, 0.085),
                byOrder("3.5.1", CRANK_NICOLSON_1, FIVE_ORDERS, 0.025, 0.055, 0.065),
                life("3.5.2", CRANK_NICOLSON_1, FIVE_ORDERS, 0.025),
                life("3.5.3", CRANK_NICOLSON_1, FIVE_ORDERS, 0.055),
                life("3.5.4", CRANK_NICOLSON_1, FIVE_ORDERS, 0.065),
                byOrder("3.5.5", CRANK_NICOLSON_2, FIVE_ORDERS, 0.045, 0.085),
                life("3.5.6", CRANK_NICOLSON_2, FIVE_ORDERS, 0.045),
                life("3.5.7", CRANK_NICOLSON_2, FIVE_ORDERS, 0.085),
                byOrder("4.4.1", HEAT_1, FOUR_ORDERS, 0.035),
                life("4.4.2", HEAT_1, FOUR_ORDERS, 0.035),
                byOrder("4.4.3", HEAT_2, FOUR_ORDERS, 0.045),
                life("4.4.4", HEAT_2, FOUR_ORDERS, 0.045),
                byOrder("5.5.1", AMERICAN, AMERICAN_ORDERS, AMERICAN_YIELDS),
                life("5.5.2", AMERICAN, AMERICAN_ORDERS, AMERICAN_YIELDS),
                boundaries("5.5.3"),
                barriers("6.5.1", BARRIER_1, 0.025, 0.075),
                barriers("6.5.2", BARRIER_2, 0.045, 0.1));
    }

    private static Figure byOrder(String number, ThesisExample example, double[] orders, double... yields) {
        return new Figure(
                "Figure " + number,
                "The put of Example " + example.number() + " for several orders, " + yields(yields) + mesh(example),
                Input.join(inputs(example), List.of(EXPIRY)),
                aboutTheStrike(example),
                DoubleStream.of(yields)
                        .mapToObj(dividend -> new Panel(
                                kind(example) + ", by order",
                                Quantity.PRICE,
                                Figure.cases(alpha -> settings(dividend, alpha), orders),
                                List.of(put(example)),
                                List.of(Parts.PUT_PAYOFF)))
                        .toList());
    }

    private static Figure life(String number, ThesisExample example, double[] orders, double... yields) {
        List<Panel> panels = new ArrayList<>();
        for (double dividend : yields) {
            for (double alpha : orders) {
                panels.add(new Panel(
                        kind(example) + ", by time to expiry",
                        Quantity.PRICE,
                        Figure.quarters(Parts.TIME_LEFT, settings(dividend, alpha)),
                        List.of(put(example)),
                        List.of(Parts.PUT_PAYOFF)));
            }
        }
        return new Figure(
                "Figure " + number,
                "The put of Example " + example.number() + " through its life, " + yields(yields) + mesh(example),
                inputs(example),
                aboutTheStrike(example),
                panels);
    }

    private static Figure boundaries(String number) {
        String call = "TFBS_EXERCISE_BOUNDARY(\"put\",{K},{rate},{sigma},{dividend},{x},{alpha},";
        List<Line> lines = List.of(
                new Line(
                        "on the grid",
                        call + "{scheme},{N},{M}," + options("model=jumarie", "grading=1") + ")",
                        Mark.POINTS),
                new Line("accurate", call + ",,," + options("model=jumarie") + ")", Mark.LINE));
        return new Figure(
                "Figure " + number,
                "The exercise boundary of Example 5.5.1 through its life, " + yields(AMERICAN_YIELDS) + mesh(AMERICAN)
                        + " The accurate curves are those of scheme auto. They can rise, because this model gives the"
                        + " rates more weight as τ grows.",
                inputs(AMERICAN),
                new Points("Time to expiry τ", 0.1, 1, 9),
                DoubleStream.of(AMERICAN_YIELDS)
                        .mapToObj(dividend -> new Panel(
                                "Exercise boundary, by order",
                                new Quantity("Critical spot", "0.0000", "General"),
                                Figure.cases(alpha -> settings(dividend, alpha), AMERICAN_ORDERS),
                                lines,
                                List.of()))
                        .toList());
    }

    private static Figure barriers(String number, ThesisExample example, double... yields) {
        List<Panel> panels = new ArrayList<>();
        for (double dividend : yields) {
            for (String knock : List.of("out", "in")) {
                panels.add(new Panel(
                        "Double knock-" + knock + " put, by order",
                        Quantity.PRICE,
                        Figure.cases(alpha -> settings(dividend, alpha), 0.5, 0.7, 0.9, 1),
                        List.of(Parts.doubleBarrier(
                                "put",
                                "\"" + knock + "\"",
                                options("model=jumarie", "s_min={lower}", "s_max={upper}", "grading=1"))),
                        List.of()));
            }
        }
        List<Input> contract = List.of(
                EXPIRY,
                Input.of("lower", "lower barrier", example.spotMin()),
                Input.of("upper", "upper barrier", example.spotMax()));
        return new Figure(
                "Figure " + number,
                "The double barrier put of Example " + example.number() + " for several orders, " + yields(yields)
                        + " The chapter states a knock-out and calls it a knock-in, so both are drawn.",
                Input.join(inputs(example), contract),
                new Points("Spot S", example.spotMin(), example.spotMax(), example.equals(BARRIER_1) ? 26 : 24),
                panels);
    }

    private static Line put(ThesisExample example) {
        String model = "model=" + Parts.word(example.dynamics());
        return example.isAmerican()
                ? Parts.vanilla("TFBS_AMERICAN_PUT", options(model, "grading=1"))
                : Parts.vanilla("TFBS_PUT", options(model, "s_min", "s_max", "grading=1", "boundary=classical"));
    }

    private static List<Input> inputs(ThesisExample example) {
        List<Input> inputs = List.of(
                Input.of("K", "K", example.strike()),
                Input.of("rate", "r", example.market().rate()),
                Input.of("sigma", "σ", example.market().volatility()),
                Parts.scheme(example.scheme()),
                Input.of("N", "N", example.steps()),
                Input.of("M", "M", example.intervals()));
        return example.isAmerican() || example.hasBarriers()
                ? inputs
                : Input.join(
                        inputs,
                        List.of(
                                Input.of("s_min", "lowest S", example.lowestSpot(example.scheme())),
                                Input.of("s_max", "highest S", example.spotMax())));
    }

    private static List<Input> settings(double dividend, double alpha) {
        return List.of(Input.of("dividend", "δ", dividend), Input.alpha(alpha));
    }

    /** The curves part only here; further out they are nearly one straight line. */
    private static Points aboutTheStrike(ThesisExample example) {
        return new Points("Spot S", example.strike() - 25, example.strike() + 25, 20);
    }

    private static String kind(ThesisExample example) {
        return example.isAmerican() ? "American put" : "European put";
    }

    private static String yields(double... yields) {
        return "at δ = "
                + String.join(
                        ", ", DoubleStream.of(yields).mapToObj(Double::toString).toList()) + ".";
    }

    private static String mesh(ThesisExample example) {
        return example.isAmerican()
                ? " The example gives no expiry or mesh; T = 1, M = 100 and the N of Table 5.5.5 are taken."
                : " The mesh is the thesis's own, and coarse for this volatility; raise M to see the model's prices.";
    }
}
