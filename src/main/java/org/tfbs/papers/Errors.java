package org.tfbs.papers;

import java.util.function.DoubleUnaryOperator;
import org.tfbs.model.Limits;
import org.tfbs.model.Norm;
import org.tfbs.model.PricingException;

/**
 * The errors of one run.
 *
 * @param signed the computed solution less the true one, on the interval from {@code from} to {@code to}
 */
public record Errors(double max, double l2, DoubleUnaryOperator signed, double from, double to) {
    public double in(Norm norm) {
        return norm == Norm.MAX ? max : l2;
    }

    /** The signed error at one point. */
    public double at(double x) {
        if (!(x >= from && x <= to)) {
            throw PricingException.numeric(
                    "x = " + Limits.show(x) + " must be between " + Limits.show(from) + " and " + Limits.show(to));
        }
        return signed.applyAsDouble(x);
    }
}
