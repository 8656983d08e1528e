package org.tfbs.workbook.report;

import java.util.List;
import org.tfbs.model.Calibration;
import org.tfbs.model.Dynamics;
import org.tfbs.model.Observation;
import org.tfbs.pricing.Calibrator;

/** The three models of a report, each containing the one before. Lists of fits follow this order. */
enum Variant {
    BLACK_SCHOLES("Black–Scholes"),
    FRACTIONAL("Fractional"),
    SKEWED("Fractional with skew");

    static final List<Variant> ALL = List.of(values());

    final String label;

    Variant(String label) {
        this.label = label;
    }

    static List<Calibration> fitAll(List<Observation> observations) {
        Calibrator calibrator = new Calibrator(observations, Dynamics.FORWARD);
        Calibration fractional = calibrator.fit(0);
        return List.of(calibrator.blackScholes(), fractional, calibrator.fitSkew(fractional));
    }

    <T> T of(List<T> three) {
        return three.get(ALL.indexOf(this));
    }
}
