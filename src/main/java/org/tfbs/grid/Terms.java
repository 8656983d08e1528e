package org.tfbs.grid;

/** The coefficients a, b and c of an {@link Equation} at one time. */
public record Terms(double diffusion, double drift, double reaction) {
    Terms times(double factor) {
        return new Terms(factor * diffusion, factor * drift, factor * reaction);
    }

    /** These terms with {@code shift} more reaction. */
    Terms shifted(double shift) {
        return new Terms(diffusion, drift, reaction + shift);
    }
}
