package org.tfbs.laplace;

import java.util.Arrays;
import java.util.List;
import org.tfbs.laplace.Roots.Gradient;
import org.tfbs.special.Complex;

/** The midpoint rule for one transform on one hyperbola, halving its step until it has converged. */
final class Quadrature {
    private static final double STEP_EXPONENT = 34;
    private static final double NEGLIGIBLE = 1e-16;
    private static final double ROUNDING = 1.2e-16;
    // The rule of twice the step errs by about the square root of this one's error.
    private static final double CONVERGED = 2e-6;
    private static final double LAST_PARAMETER = 80;
    private static final int MOST_HALVINGS = 5;

    private final Transform transform;
    private final Diffusion diffusion;
    private final int outputs;
    private final double[] sum;
    private final double[] alternatingSum;
    private final double[] mass;
    private final double[] nodeMass;
    private final double[] rounding;
    private int parity;
    private double nodeCondition;
    private double termCondition;

    private Quadrature(Transform transform, Diffusion diffusion, boolean derivatives) {
        this.transform = transform;
        this.diffusion = diffusion;
        outputs = derivatives ? Output.COUNT : 1;
        sum = new double[outputs];
        alternatingSum = new double[outputs];
        mass = new double[outputs];
        nodeMass = new double[outputs];
        rounding = new double[outputs];
    }

    static Estimate invert(Transform transform, Diffusion diffusion, Hyperbola contour, boolean derivatives) {
        double step = contour.step(STEP_EXPONENT);
        for (int halvings = 0; ; halvings++) {
            Quadrature rule = new Quadrature(transform, diffusion, derivatives);
            if (!rule.run(contour, step)) {
                return Estimate.failed();
            }
            if (rule.converged() || halvings == MOST_HALVINGS) {
                return rule.estimate();
            }
            step /= 2;
        }
    }

    /** Sums outward over the upper half of the contour; false if the integrand never dies away. */
    private boolean run(Hyperbola contour, double step) {
        double sine = contour.scale() * Math.sin(contour.tilt());
        double cosine = contour.scale() * Math.cos(contour.tilt());
        double abscissa = diffusion.abscissa(transform.singularity());
        parity = 1;
        for (int node = 0; node * step < LAST_PARAMETER; node++) {
            double growth = Math.exp((node + 0.5) * step);
            double cosh = 0.5 * (growth + 1 / growth);
            double sinh = 0.5 * (growth - 1 / growth);
            Complex z = new Complex(contour.centre() - sine * cosh, cosine * sinh);
            // Rounding in exp(z) grows with z, and in λ + r with the nearness of its pole.
            nodeCondition = 4
                    + z.size()
                    + abscissa / (diffusion.alpha() * z.plus(-abscissa).size());
            addNode(z, new Complex(cosine * cosh, sine * sinh).times(step / Math.PI));
            if (!Double.isFinite(mass[0])) {
                return false;
            }
            if (nodeWasNegligible()) {
                return true;
            }
            parity = -parity;
        }
        return false;
    }

    private void addNode(Complex z, Complex measure) {
        Arrays.fill(nodeMass, 0);
        Complex logZ = z.log();
        Complex lambda = logZ.times(diffusion.alpha()).exp();
        Roots roots = new Roots(diffusion, lambda);
        Complex weight = measure.times(lambda).over(z);
        addTerms(transform.direct(), roots, z, logZ, weight, Gradient.ZERO);
        if (!transform.echoed().isEmpty()) {
            double width = transform.width();
            Complex roundTrip = roots.exponent(width, width);
            Complex echoes = roundTrip.expm1().times(-1).inverse();
            Gradient gradient = outputs == 1
                    ? Gradient.ZERO
                    : Gradient.ZERO.plus(
                            roots.exponentGradient(width, width),
                            roundTrip.exp().times(echoes));
            addTerms(transform.echoed(), roots, z, logZ, weight.times(echoes), gradient);
        }
    }

    private void addTerms(List<Term> terms, Roots roots, Complex z, Complex logZ, Complex weight, Gradient shared) {
        for (Term term : terms) {
            Complex path = roots.exponent(term.up(), term.down());
            termCondition = nodeCondition + 2 * path.size() + Math.abs(term.logWeight());
            Complex exponent = path.plus(z).plus(term.logWeight());
            if (exponent.re() < Hyperbola.VANISHING) {
                continue;
            }
            Complex value =
                    exponent.exp().times(weight).times(roots.source(term)).times(term.sign());
            add(Output.VALUE, value);
            if (outputs > 1) {
                Gradient gradient = shared.plus(roots.sourceGradient(term), Complex.ONE)
                        .plus(roots.exponentGradient(term.up(), term.down()), Complex.ONE);
                Complex slope = value.times(roots.power(term.spotPower()));
                add(Output.SPOT_SLOPE, slope);
                add(Output.SPOT_CURVATURE, slope.times(roots.powerLessOne(term.spotPower())));
                addParameterDerivatives(Gradient.ZERO.plus(gradient, value), logZ);
            }
        }
    }

    private void addParameterDerivatives(Gradient gradient, Complex logZ) {
        add(Output.BY_VARIANCE, gradient.variance());
        add(Output.BY_RATE, gradient.rate());
        add(Output.BY_DIVIDEND, gradient.dividend());
        Complex byClock = gradient.variance()
                .times(diffusion.variance())
                .plus(gradient.rate().times(diffusion.rate()))
                .plus(gradient.dividend().times(diffusion.dividend()));
        add(Output.BY_CLOCK, byClock);
        // λF depends on λ only through the ratios of the inputs to it, so ∂/∂ln λ is minus the clock's derivative.
        add(Output.BY_ORDER, byClock.times(logZ).times(-1));
    }

    private void add(Output output, Complex value) {
        int index = output.index();
        double size = value.size();
        sum[index] += value.re();
        // Every other node of the whole contour is a rule of twice the step; by symmetry its error is this sum.
        alternatingSum[index] += parity * value.im();
        mass[index] += size;
        nodeMass[index] += size;
        rounding[index] += size * termCondition;
    }

    private boolean nodeWasNegligible() {
        for (int index = 0; index < outputs; index++) {
            if (nodeMass[index] > NEGLIGIBLE * mass[index]) {
                return false;
            }
        }
        return true;
    }

    private boolean converged() {
        for (int index = 0; index < outputs; index++) {
            // Derivatives are held to three digits fewer than the price.
            double allowed = (index == 0 ? 1 : 10) * CONVERGED * mass[index] + ROUNDING * rounding[index];
            if (Math.abs(alternatingSum[index]) > allowed) {
                return false;
            }
        }
        return true;
    }

    private Estimate estimate() {
        Estimate estimate = new Estimate();
        for (int index = 0; index < outputs; index++) {
            double coarse = Math.abs(alternatingSum[index]);
            double aliasing = mass[index] > 0 ? coarse * (coarse / mass[index]) : 0;
            estimate.add(index, sum[index], aliasing + ROUNDING * rounding[index]);
        }
        return estimate;
    }
}
