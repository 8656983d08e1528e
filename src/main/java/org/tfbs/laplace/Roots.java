package org.tfbs.laplace;

import org.tfbs.laplace.Term.Power;
import org.tfbs.special.Complex;

/** The powers b₊ and b₋ of S that solve v b²/2 + νb = λ + r at one λ, and the terms' values there. */
final class Roots {
    /** Derivatives by the scaled variance, rate and dividend. */
    record Gradient(Complex variance, Complex rate, Complex dividend) {
        static final Gradient ZERO = new Gradient(Complex.ZERO, Complex.ZERO, Complex.ZERO);

        Gradient plus(Gradient other, Complex factor) {
            return new Gradient(
                    variance.plus(other.variance.times(factor)),
                    rate.plus(other.rate.times(factor)),
                    dividend.plus(other.dividend.times(factor)));
        }
    }

    private final Diffusion diffusion;
    private final Complex lambda;
    private final Complex root;
    private final Complex up;
    private final Complex down;

    Roots(Diffusion diffusion, Complex lambda) {
        this.diffusion = diffusion;
        this.lambda = lambda;
        root = new Complex(diffusion.discriminant(lambda.re()), 2 * diffusion.variance() * lambda.im()).sqrt();
        up = solve(1, diffusion.drift(), diffusion.rate());
        down = solve(-1, diffusion.drift(), diffusion.rate());
    }

    /** b₋ down - b₊ up. */
    Complex exponent(double rise, double fall) {
        return down.times(fall).minus(up.times(rise));
    }

    Gradient exponentGradient(double rise, double fall) {
        return Gradient.ZERO
                .plus(powerGradient(Power.DOWN), new Complex(fall, 0))
                .plus(powerGradient(Power.UP), new Complex(-rise, 0));
    }

    Complex source(Term term) {
        Power power = term.strikePower();
        return switch (term.source()) {
            case BOND -> lambda.plus(diffusion.rate()).inverse();
            case SHARE -> lambda.plus(diffusion.dividend()).inverse();
            case REBATE -> lambda.inverse();
            case KINK -> power(power).times(root).times(powerLessOne(power)).inverse();
            case CASH_STEP -> power(power).times(root).inverse();
            case SHARE_STEP -> powerLessOne(power).times(root).inverse();
        };
    }

    /** The gradient of the source's logarithm. */
    Gradient sourceGradient(Term term) {
        Power power = term.strikePower();
        return switch (term.source()) {
            case BOND -> new Gradient(Complex.ZERO, source(term).times(-1), Complex.ZERO);
            case SHARE -> new Gradient(Complex.ZERO, Complex.ZERO, source(term).times(-1));
            case REBATE -> Gradient.ZERO;
            case KINK ->
                strikeGradient(
                        power, power(power).inverse().plus(powerLessOne(power).inverse()));
            case CASH_STEP -> strikeGradient(power, power(power).inverse());
            case SHARE_STEP -> strikeGradient(power, powerLessOne(power).inverse());
        };
    }

    Complex power(Power power) {
        return switch (power) {
            case ZERO -> Complex.ZERO;
            case ONE -> Complex.ONE;
            case UP -> up;
            case DOWN -> down;
        };
    }

    /** b - 1, from an equation of its own: subtracting would lose digits when the variance is large. */
    Complex powerLessOne(Power power) {
        return switch (power) {
            case ZERO, ONE -> power(power).plus(-1);
            case UP -> solve(1, diffusion.shareDrift(), diffusion.dividend());
            case DOWN -> solve(-1, diffusion.shareDrift(), diffusion.dividend());
        };
    }

    /** (-drift ± d) / v, written as a quotient where that difference would cancel. */
    private Complex solve(int side, double drift, double discount) {
        Complex sum = root.plus(Math.abs(drift));
        return side * drift > 0
                ? lambda.plus(discount).over(sum).times(2.0 * side)
                : sum.times(side / diffusion.variance());
    }

    private Gradient powerGradient(Power power) {
        Complex scale = root.inverse().times(power == Power.UP ? 1 : -1);
        Complex lessOne = powerLessOne(power).times(scale);
        return new Gradient(
                lessOne.times(power(power)).times(-0.5),
                lessOne.times(-1),
                power(power).times(scale));
    }

    private Gradient strikeGradient(Power power, Complex logSlope) {
        Gradient halfDiscriminant = new Gradient(
                lambda.plus(diffusion.rate() - 0.5 * diffusion.drift()),
                new Complex(diffusion.shareDrift(), 0),
                new Complex(-diffusion.drift(), 0));
        return Gradient.ZERO
                .plus(powerGradient(power), logSlope.times(-1))
                .plus(halfDiscriminant, root.times(root).inverse().times(-1));
    }
}
