package org.tfbs.papers;

import static org.tfbs.model.Dynamics.HEAT;
import static org.tfbs.model.Dynamics.JUMARIE;

import java.util.List;
import java.util.stream.Stream;
import org.tfbs.model.Dynamics;
import org.tfbs.model.Limits;
import org.tfbs.model.Market;
import org.tfbs.model.Norm;
import org.tfbs.model.Scheme;

/**
 * A put of Nuugulu's thesis, with a year to expiry. None has an exact solution, so its error is a {@link DoubleMesh}.
 *
 * @param market at the strike, and with the yield of the example's first table where it lists several
 * @param spotMin the lower barrier, or 0 for a vanilla
 * @param spotMax the upper barrier, or the end of a vanilla's mesh
 * @param steps the example's N
 * @param intervals the example's L
 */
public record ThesisExample(
        String number,
        Dynamics dynamics,
        Scheme scheme,
        Market market,
        double spotMin,
        double spotMax,
        int steps,
        int intervals)
        implements Example {
    public static final ThesisExample IMPLICIT_1 =
            new ThesisExample("2.5.1", JUMARIE, Scheme.IMPLICIT, new Market(150, 0.055, 0.1, 0.065), 0, 450, 50, 30);
    public static final ThesisExample IMPLICIT_2 =
            new ThesisExample("2.5.2", JUMARIE, Scheme.IMPLICIT, new Market(200, 0.065, 0.025, 0.045), 0, 600, 100, 33);
    public static final ThesisExample CRANK_NICOLSON_1 = new ThesisExample(
            "3.5.1", JUMARIE, Scheme.CRANK_NICOLSON, new Market(150, 0.055, 0.01, 0.025), 0, 450, 100, 100);
    public static final ThesisExample CRANK_NICOLSON_2 = new ThesisExample(
            "3.5.2", JUMARIE, Scheme.CRANK_NICOLSON, new Market(200, 0.065, 0.025, 0.085), 0, 600, 100, 100);
    public static final ThesisExample HEAT_1 = new ThesisExample(
            "4.4.1", HEAT, Scheme.PRODUCT_INTEGRATION, new Market(150, 0.08, 0.1, 0.035), 0, 450, 200, 100);
    public static final ThesisExample HEAT_2 = new ThesisExample(
            "4.4.2", HEAT, Scheme.PRODUCT_INTEGRATION, new Market(150, 0.065, 0.13, 0.045), 0, 600, 100, 30);
    /** The thesis gives no mesh for it. The N is that of Table 5.5.5, and the rest as in the other chapters. */
    public static final ThesisExample AMERICAN =
            new ThesisExample("5.5.1", JUMARIE, Scheme.FRONT_FIXING, new Market(150, 0.1, 0.02, 0.02), 0, 450, 30, 100);

    public static final ThesisExample BARRIER_1 =
            new ThesisExample("6.5.1", JUMARIE, Scheme.COMPACT, new Market(80, 0.05, 0.01, 0.025), 6, 110, 50, 100);
    public static final ThesisExample BARRIER_2 =
            new ThesisExample("6.5.2", JUMARIE, Scheme.COMPACT, new Market(80, 0.05, 0.015, 0.045), 10, 130, 100, 100);
    public static final ThesisExample TIME_SPACE = new ThesisExample(
            "7.4.1", Dynamics.TIME_SPACE, Scheme.THETA, new Market(150, 0.055, 0.01, 0.025), 0, 450, 100, 100);

    static final List<ThesisExample> ALL = List.of(
            IMPLICIT_1,
            IMPLICIT_2,
            CRANK_NICOLSON_1,
            CRANK_NICOLSON_2,
            HEAT_1,
            HEAT_2,
            AMERICAN,
            BARRIER_1,
            BARRIER_2,
            TIME_SPACE);

    public double strike() {
        return market.spot();
    }

    public boolean hasBarriers() {
        return spotMin > 0;
    }

    public boolean isAmerican() {
        return scheme == Scheme.FRONT_FIXING;
    }

    /** Where a scheme's mesh starts. In ln S that cannot be 0, so it reaches as far below the strike as above. */
    public double lowestSpot(Scheme used) {
        return hasBarriers() || worksInSpot(used) ? spotMin : strike() * strike() / spotMax;
    }

    static boolean worksInSpot(Scheme used) {
        return used == Scheme.IMPLICIT || used == Scheme.CRANK_NICOLSON || used == Scheme.GRADED;
    }

    /** The contract, as words that follow "it is". */
    public String description() {
        String terms = " put with K = " + Limits.show(strike()) + " and T = 1";
        if (hasBarriers()) {
            return "a" + terms + ", and barriers at " + Limits.show(spotMin) + " and " + Limits.show(spotMax);
        }
        return isAmerican()
                ? "an American" + terms
                : "a European" + terms + ", on spots from " + Limits.show(lowestSpot(scheme)) + " to "
                        + Limits.show(spotMax);
    }

    @Override
    public String label() {
        return "nuugulu-" + number;
    }

    @Override
    public List<String> optionKeys() {
        Stream<String> keys =
                Stream.of("degree", "tension", "theta", "grading", "dividend", "rate", "sigma", "refine", "x");
        return Stream.concat(keys, hasBarriers() ? Stream.of("knock") : Stream.empty())
                .toList();
    }

    @Override
    public String measure(Run run, Norm norm) {
        return (norm == Norm.MAX ? "the largest" : "the root mean square") + " change at the nodes when "
                + (run.changes().refined() == Run.Refined.TIME ? "N" : "M") + " is doubled";
    }

    @Override
    public Errors solve(Run run) {
        return DoubleMesh.errors(this, run);
    }
}
