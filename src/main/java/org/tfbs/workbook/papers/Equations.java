package org.tfbs.workbook.papers;

/** The equations that several sources share, as their workbooks state them. */
final class Equations {
    static final String TEST_PROBLEM = "Test problems: D^α u = a u_xx + b u_x − c u + f for x and t from 0 to 1, where"
            + " D^α is the Caputo derivative in t and f makes a chosen function the exact solution.";
    static final String CAPUTO = "Options: D^α V = σ² S² V_SS / 2 + (r − δ) S V_S − r V, in the time to expiry τ. The"
            + " ends of a call or a put are discounted by exp(−rτ) as in the paper, although the equation itself"
            + " discounts by the Mittag-Leffler function.";

    private Equations() {}
}
