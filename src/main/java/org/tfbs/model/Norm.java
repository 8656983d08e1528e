package org.tfbs.model;

/** How the errors at many points become one number. Each source has its own points and weights. */
public enum Norm {
    MAX,
    L2
}
