package org.tfbs.bench;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Asks {@link Benchmarks} to report this benchmark's time per operation over another's, from the same run. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Repeatable(Ratio.Several.class)
public @interface Ratio {
    String label();

    /** A benchmark method of the same class. */
    String against();

    double must() default Double.NaN;

    double aim() default Double.NaN;

    /** The holder of repeated ratios. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    @interface Several {
        Ratio[] value();
    }
}
