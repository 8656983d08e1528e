package org.tfbs.laplace;

import org.tfbs.special.Complex;

/** A {@link Rule} for one α: a price is the real part of Σ weight · F(λ). The arrays are never changed. */
final class Nodes {
    final double alpha;
    final double sectorSine;
    final int count;
    final double[] lambdaRe;
    final double[] lambdaIm;
    final double[] weightRe;
    final double[] weightIm;
    /** weight / λ. */
    final double[] annuityRe;

    final double[] annuityIm;
    final Complex[] logNodes;

    Nodes(double alpha, Complex[] logNodes, Complex[] weightsOverNodes) {
        this.alpha = alpha;
        this.logNodes = logNodes;
        sectorSine = Diffusion.sectorSine(alpha);
        count = logNodes.length;
        lambdaRe = new double[count];
        lambdaIm = new double[count];
        weightRe = new double[count];
        weightIm = new double[count];
        annuityRe = new double[count];
        annuityIm = new double[count];
        for (int k = 0; k < count; k++) {
            Complex lambda = logNodes[k].times(alpha).exp();
            Complex weight = weightsOverNodes[k].times(lambda);
            lambdaRe[k] = lambda.re();
            lambdaIm[k] = lambda.im();
            weightRe[k] = weight.re();
            weightIm[k] = weight.im();
            annuityRe[k] = weightsOverNodes[k].re();
            annuityIm[k] = weightsOverNodes[k].im();
        }
    }
}
