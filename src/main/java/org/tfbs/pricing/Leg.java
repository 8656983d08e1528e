package org.tfbs.pricing;

/** One claim, solved on the mesh that its valuation chose. */
interface Leg {
    Sample sample(double x, boolean derivatives);

    /** The value under the leg's own motion or a bumped one, with the mesh and the time steps unchanged. */
    double onSameMesh(Motion motion, double x);

    /** The grid, as "N x M". */
    String size();
}
