package org.tfbs.model;

/**
 * An equation and its parameters.
 *
 * @param alpha the order α of the time derivative, above 0 and at most 1
 * @param skew the drift μ that tilts the smile, from -2 to 2; only {@link Dynamics#FORWARD} has one
 */
public record Model(Dynamics dynamics, double alpha, double skew) {
    public Model {
        Limits.alpha(alpha);
        Limits.rate("skew", skew);
        if (skew != 0 && dynamics != Dynamics.FORWARD) {
            throw PricingException.invalid("skew = " + Limits.show(skew) + " needs model=forward");
        }
        if (dynamics == Dynamics.TIME_SPACE && alpha <= 0.5) {
            throw PricingException.numeric(
                    "order alpha = " + Limits.show(alpha) + " must be above 0.5 for model=time_space");
        }
    }

    public static Model of(Dynamics dynamics, double alpha) {
        return new Model(dynamics, alpha, 0);
    }

    public static Model caputo(double alpha) {
        return of(Dynamics.CAPUTO, alpha);
    }

    public static Model forward(double alpha, double skew) {
        return new Model(Dynamics.FORWARD, alpha, skew);
    }
}
