package org.tfbs.special;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * Elementary functions as straight-line arithmetic with no branch, table or call, which the JIT compiler can turn into
 * vector instructions. They are good to about 1e-14, not to the last bit.
 */
public final class Elementary {
    public static final double TURNS_PER_RADIAN = 0.5 / Math.PI;

    // Without the instruction, Math.fma works in BigDecimal and is thousands of times slower.
    private static final boolean FUSED = hasFusedMultiplyAdd();
    // Adding this rounds to a whole number.
    private static final double ROUNDER = 0x1.8p52;

    private Elementary() {}

    /** a b + c. */
    public static double mulAdd(double a, double b, double c) {
        return FUSED ? Math.fma(a, b, c) : a * b + c;
    }

    /** exp(y): to a relative 2e-13 for |y| ≤ 10 and an absolute 1e-17 below that, down to y = -128. */
    public static double exp(double y) {
        double u = y * (1.0 / 64);
        double p = mulAdd(u, 1.0 / 362880, 1.0 / 40320);
        p = mulAdd(mulAdd(mulAdd(p, u, 1.0 / 5040), u, 1.0 / 720), u, 1.0 / 120);
        p = mulAdd(mulAdd(mulAdd(p, u, 1.0 / 24), u, 1.0 / 6), u, 0.5);
        p = mulAdd(mulAdd(p, u, 1), u, 1);
        p *= p;
        p *= p;
        p *= p;
        p *= p;
        p *= p;
        return p * p;
    }

    /** max(y, -128), exactly y above that. */
    public static double aboveUnderflow(double y) {
        double room = y + 128;
        return mulAdd(Math.abs(room) - room, 0.5, y);
    }

    /** An angle in turns, less its whole turns: between -1/2 and 1/2. */
    public static double fraction(double turns) {
        return turns - ((turns + ROUNDER) - ROUNDER);
    }

    /** sin(πt) for |t| ≤ 1/2, by a Chebyshev fit. */
    public static double sinPi(double t) {
        double u = t * t;
        double p = mulAdd(u, -2.113362735205297e-05, 0.0004659870158043378);
        p = mulAdd(mulAdd(mulAdd(p, u, -0.0073703643265304155), u, 0.08214587881631043), u, -0.599264528825224);
        return t * mulAdd(mulAdd(mulAdd(p, u, 2.5501640398618677), u, -5.1677127800497855), u, 3.1415926535897927);
    }

    /** cos(πt) for |t| ≤ 1/2, by a Chebyshev fit. */
    public static double cosPi(double t) {
        double u = t * t;
        double p = mulAdd(u, -0.0001004164642205389, 0.0019278700526981333);
        p = mulAdd(mulAdd(mulAdd(p, u, -0.025806531975921563), u, 0.23533058831317874), u, -1.3352627661817635);
        return mulAdd(mulAdd(mulAdd(p, u, 4.058712126333295), u, -4.934802200543686), u, 0.9999999999999981);
    }

    /** ln m for m between √½ and √2, by the series of artanh. */
    public static double logNearOne(double m) {
        double s = (m - 1) / (m + 1);
        double u = s * s;
        double p = mulAdd(mulAdd(mulAdd(u, 2.0 / 19, 2.0 / 17), u, 2.0 / 15), u, 2.0 / 13);
        p = mulAdd(mulAdd(mulAdd(p, u, 2.0 / 11), u, 2.0 / 9), u, 2.0 / 7);
        return s * mulAdd(mulAdd(mulAdd(p, u, 2.0 / 5), u, 2.0 / 3), u, 2);
    }

    private static boolean hasFusedMultiplyAdd() {
        try {
            HotSpotDiagnosticMXBean hotSpot = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return hotSpot != null
                    && Boolean.parseBoolean(hotSpot.getVMOption("UseFMA").getValue());
        } catch (IllegalArgumentException | LinkageError otherVirtualMachine) {
            return false;
        }
    }
}
