package org.tfbs.model;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What the papers vary in their set-ups. An empty value takes the scheme's default.
 *
 * @param spotMin the lower end of the mesh
 * @param spotMax the upper end of the mesh
 * @param tension of the exponential spline
 * @param degree of the Chelyshkov polynomials in each cell
 * @param theta the weight of the new time level in the theta scheme
 * @param grading g in the time levels T (n/N)^g
 * @param classicalBoundary whether the mesh's ends discount by exp(-rτ), as the papers do, and not by the model
 */
public record GridOptions(
        OptionalDouble spotMin,
        OptionalDouble spotMax,
        OptionalDouble tension,
        OptionalInt degree,
        OptionalDouble theta,
        OptionalDouble grading,
        boolean classicalBoundary) {
    public static final GridOptions DEFAULTS = new GridOptions(
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalInt.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            false);
}
