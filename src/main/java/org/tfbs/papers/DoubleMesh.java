package org.tfbs.papers;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.tfbs.model.Barrier;
import org.tfbs.model.Contract;
import org.tfbs.model.GridOptions;
import org.tfbs.model.Method;
import org.tfbs.model.Model;
import org.tfbs.model.OptionType;
import org.tfbs.model.Vanilla;
import org.tfbs.pricing.Pricer;
import org.tfbs.pricing.Valuation;

/** The error of a problem with no exact solution: how far its prices at the nodes move when the grid is doubled. */
final class DoubleMesh {
    private static final double EXPIRY = 1;

    private DoubleMesh() {}

    static Errors errors(ThesisExample example, Run run) {
        boolean inTime = run.changes().refined() == Run.Refined.TIME;
        Valuation coarse = valuation(example, run, run.steps(), run.size());
        Valuation fine = valuation(
                example, run, inTime ? twice(run.steps()) : run.steps(), inTime ? run.size() : twice(run.size()));
        DoubleUnaryOperator change = spot -> -price(fine, spot) + price(coarse, spot);
        double[] nodes = org.tfbs.grid.Mesh.uniform(example.spotMin(), example.spotMax(), run.size())
                .nodes();
        return Sampling.of(nodes).errors(change, nodes[0], nodes[nodes.length - 1]);
    }

    private static Valuation valuation(ThesisExample example, Run run, int steps, int size) {
        GridOptions given = run.options();
        boolean hasEnds = !example.hasBarriers() && !example.isAmerican();
        var options = new GridOptions(
                hasEnds ? OptionalDouble.of(0) : OptionalDouble.empty(),
                hasEnds ? OptionalDouble.of(example.spotMax()) : OptionalDouble.empty(),
                given.tension(),
                given.degree(),
                given.theta(),
                OptionalDouble.of(run.grading()),
                hasEnds);
        return new Valuation(
                contract(example, run),
                run.changes().applyTo(example.market()),
                Model.of(example.dynamics(), run.alpha()),
                new Method(run.method().scheme(), steps, size, options));
    }

    private static Contract contract(ThesisExample example, Run run) {
        double strike = example.strike();
        if (example.hasBarriers()) {
            return new Barrier(
                    OptionType.PUT, strike, EXPIRY, run.changes().knock(), example.spotMin(), example.spotMax(), 0, 0);
        }
        return example.isAmerican()
                ? Vanilla.american(OptionType.PUT, strike, EXPIRY)
                : Vanilla.european(OptionType.PUT, strike, EXPIRY);
    }

    private static int twice(int size) {
        return (int) Math.min(Integer.MAX_VALUE, 2L * size);
    }

    private static double price(Valuation valuation, double spot) {
        return Pricer.price(valuation.with(valuation.market().withSpot(spot)));
    }
}
