package org.tfbs.bench;

/** The yardstick: the classical put with one logarithm, one square root, four exponentials and Hart's normal. */
final class LeanBlackScholes {
    private LeanBlackScholes() {}

    static double put(double spot, double strike, double rate, double sigma, double dividend, double expiry) {
        double deviation = sigma * Math.sqrt(expiry);
        double d1 = (Math.log(spot / strike) + (rate - dividend) * expiry) / deviation + 0.5 * deviation;
        return strike * Math.exp(-rate * expiry) * normal(deviation - d1)
                - spot * Math.exp(-dividend * expiry) * normal(-d1);
    }

    /** Hart's 1968 rational approximation, good to about 1e-15. */
    private static double normal(double x) {
        double a = Math.abs(x);
        double top = ((3.52624965998911e-2 * a + 0.700383064443688) * a + 6.37396220353165) * a + 33.912866078383;
        top = ((top * a + 112.079291497871) * a + 221.213596169931) * a + 220.206867912376;
        double bottom = ((8.83883476483184e-2 * a + 1.75566716318264) * a + 16.064177579207) * a + 86.7807322029461;
        bottom = (((bottom * a + 296.564248779674) * a + 637.333633378831) * a + 793.826512519948) * a
                + 440.413735824752;
        double tail = Math.exp(-0.5 * a * a) * top / bottom;
        return 0.5 + Math.copySign(0.5 - tail, x);
    }
}
