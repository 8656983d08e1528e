package org.tfbs.workbook.papers;

/** The equations that several sources share, each under the number that a source gives it. */
final class Equations {
    static final String TEST_PROBLEM = "Test problems: D^α u = a u_xx + b u_x − c u + f for x and t from 0 to 1, where"
            + " D^α is the Caputo derivative in t and f makes a chosen function the exact solution.";
    static final String CAPUTO = "Options: D^α V = σ² S² V_SS / 2 + (r − δ) S V_S − r V, in the time to expiry τ. The"
            + " ends of a call or a put are discounted by exp(−rτ) as in the paper, although the equation itself"
            + " discounts by the Mittag-Leffler function.";

    private Equations() {}

    static String cubicWithZeroEnds(String number) {
        return "Example " + number + ": u = (1 + t)² x² (1 − x), with a = 0.03125, b = 0.01875 and c = 0.05.";
    }

    static String cubic(String number) {
        return "Example " + number + ": u = (1 + t)² (x³ + x² + 1), with a = 1, b = −0.5 and c = 0.5.";
    }

    static String quintic(String number) {
        return "Example " + number + ": u = (1 + t³) (x⁵ − x⁴), with a = 0.32, b = −0.3 and c = 0.02.";
    }
}
