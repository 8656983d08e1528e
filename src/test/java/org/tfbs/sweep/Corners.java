package org.tfbs.sweep;

import java.util.Random;
import org.tfbs.model.Barrier;
import org.tfbs.model.Knock;
import org.tfbs.model.Market;
import org.tfbs.model.OptionType;

/** Seeded inputs over the stated limits: some like a market's, some spread over many decades, some on a limit. */
final class Corners {
    private final Random random;

    Corners(long seed) {
        random = new Random(seed);
    }

    double alpha() {
        return pick(
                uniform(0.02, 1),
                uniform(0.02, 1),
                uniform(0.8, 1),
                1 - decades(1e-7, 0.1),
                pick(1, 1, 0.5, decades(1e-4, 0.05)));
    }

    double expiry() {
        return pick(uniform(0.02, 5), uniform(0.02, 5), decades(1e-6, 100), uniform(0.01, 100), pick(100, 1, 1e-9));
    }

    double strike() {
        return pick(100, 100, decades(1e-4, 1e6));
    }

    double skew() {
        return pick(0, uniform(-0.5, 0.5), uniform(-2, 2));
    }

    OptionType type() {
        return random.nextBoolean() ? OptionType.CALL : OptionType.PUT;
    }

    boolean coin() {
        return random.nextBoolean();
    }

    /** A third of the spots lie about where the drift ends on the strike, the hardest place for a contour. */
    Market market(double strike, double expiry, double alpha) {
        boolean wild = random.nextInt(3) == 0;
        double rate = rate(wild);
        double dividend = random.nextInt(20) == 0 ? rate : rate(wild);
        double sigma =
                pick(uniform(0.05, 0.8), uniform(0.05, 0.8), decades(1e-3, 0.1), decades(1e-6, 10), pick(0, 10, 3));
        double time = Math.pow(expiry, alpha);
        double arrival = -(rate - dividend)
                * time
                * (1 + pick(1, -1, 1, -1, 0) * pick(decades(1e-4, 3), decades(1e-4, 3), decades(1e-16, 1e-4)));
        double spread = sigma * Math.sqrt(time) * uniform(-8, 8);
        double x = pick(
                uniform(-0.6, 0.6),
                spread,
                arrival,
                arrival + spread / 3,
                pick(0, uniform(-12, 12)),
                uniform(-0.1, 0.1));
        return new Market(strike * Math.exp(Math.max(-40, Math.min(x, 40))), rate, sigma, dividend);
    }

    Barrier barrier(double strike, double expiry, Market market, double alpha) {
        double time = Math.pow(expiry, alpha);
        double reach = market.volatility() * Math.sqrt(time) + Math.abs(market.rate() - market.dividend()) * time;
        int sides = random.nextInt(3);
        double lower = sides == 0 ? 0 : market.spot() / distance(reach);
        double upper = sides == 1 ? Double.POSITIVE_INFINITY : market.spot() * distance(reach);
        Knock knock = coin() ? Knock.IN : Knock.OUT;
        double rebate = strike * pick(0, uniform(0, 0.2));
        double upperRebate = knock == Knock.IN ? rebate : pick(rebate, strike * uniform(0, 0.2));
        return new Barrier(type(), strike, expiry, knock, lower, upper, rebate, upperRebate);
    }

    private double distance(double reach) {
        return Math.exp(Math.max(
                1e-4, Math.min(pick(uniform(0.02, 0.7), reach * uniform(0, 2), decades(1e-3, 10)), 20)));
    }

    private double rate(boolean wild) {
        return wild
                ? pick(uniform(-2, 2), uniform(-0.3, 0.5), uniform(0, 2), pick(-2, 2, 0))
                : pick(uniform(-0.02, 0.12), uniform(0, 0.08), 0);
    }

    private double uniform(double low, double high) {
        return random.nextDouble(low, high);
    }

    private double decades(double low, double high) {
        return Math.exp(uniform(Math.log(low), Math.log(high)));
    }

    private double pick(double... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
