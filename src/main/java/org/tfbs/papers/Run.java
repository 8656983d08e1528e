package org.tfbs.papers;

import java.util.OptionalDouble;
import org.tfbs.model.GridOptions;
import org.tfbs.model.Knock;
import org.tfbs.model.Limits;
import org.tfbs.model.Market;
import org.tfbs.model.Method;
import org.tfbs.model.PricingException;
import org.tfbs.model.Scheme;

/**
 * How an example is to be solved.
 *
 * @param method a grid scheme with both of its sizes
 */
public record Run(double alpha, Method method, Changes changes) {
    public Run {
        Limits.alpha(alpha);
        requirePositive("time steps N", method.timeSteps());
        requirePositive("space size M", method.spaceSize());
    }

    /** As the constructor, but {@code auto} stands for the scheme of the example's source. */
    public static Run of(Example example, double alpha, Method method, Changes changes) {
        Scheme scheme = method.scheme() == Scheme.AUTO ? example.scheme() : method.scheme();
        return new Run(alpha, new Method(scheme, method.timeSteps(), method.spaceSize(), method.options()), changes);
    }

    /** The size that a double-mesh error doubles. */
    public enum Refined {
        TIME,
        SPACE
    }

    /**
     * Departures from the example as published. An empty number keeps the source's.
     *
     * @param horizon the time at which a test problem ends, above 0 and at most 1
     */
    public record Changes(
            OptionalDouble rate,
            OptionalDouble sigma,
            OptionalDouble dividend,
            double horizon,
            Refined refined,
            Knock knock) {
        public static final Changes NONE = new Changes(
                OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), 1, Refined.TIME, Knock.OUT);

        public Changes {
            if (!(horizon > 0 && horizon <= 1)) {
                throw PricingException.numeric("t = " + Limits.show(horizon) + " must be above 0 and at most 1");
            }
        }

        Market applyTo(Market stated) {
            return new Market(
                    stated.spot(),
                    rate.orElse(stated.rate()),
                    sigma.orElse(stated.volatility()),
                    dividend.orElse(stated.dividend()));
        }
    }

    int steps() {
        return method.timeSteps();
    }

    int size() {
        return method.spaceSize();
    }

    GridOptions options() {
        return method.options();
    }

    /** Every source takes equal steps. */
    double grading() {
        return options().grading().orElse(1);
    }

    private static void requirePositive(String name, int size) {
        if (size < 1) {
            throw PricingException.numeric(name + " = " + size + " must be at least 1; an error needs a stated grid");
        }
    }
}
