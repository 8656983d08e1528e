package org.tfbs.papers;

import java.util.Map;
import org.tfbs.model.Norm;

/**
 * One number of a published table. A size or order that the table does not give for it is 0.
 *
 * @param method {@link #OWN}, or the source's label for a competitor
 * @param quantity such as max_error, order_l2, price or cpu_time
 * @param other further settings, such as the tension rho
 */
public record PrintedCell(
        String example,
        String method,
        String quantity,
        double alpha,
        int timeSteps,
        int spaceSize,
        Map<String, String> other,
        Printed printed) {
    public static final String OWN = "own";

    public boolean isOwn() {
        return method.equals(OWN);
    }

    public Norm norm() {
        return quantity.contains("l2") || "l2".equals(other.get("column")) ? Norm.L2 : Norm.MAX;
    }

    /** The same number, filed under a grid twice as fine. */
    public PrintedCell refined() {
        return new PrintedCell(example, method, quantity, alpha, 2 * timeSteps, 2 * spaceSize, other, printed);
    }

    /** One of the further settings, or 0 without it. */
    public double setting(String key) {
        return Double.parseDouble(other.getOrDefault(key, "0"));
    }
}
