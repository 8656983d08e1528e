package org.tfbs.testing;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.tfbs.model.Market;
import org.tfbs.model.Model;
import org.tfbs.model.OptionType;
import org.tfbs.model.Vanilla;

/** A European option on a strike of 100, for property tests. */
public record Option(Vanilla contract, Market market, Model model) {
    /** Half have a σ low enough to defeat a fixed contour, and a third have α near 1. */
    public static Arbitrary<Option> any() {
        return Arbitraries.randomValue(random -> draw(random, random.nextBoolean() ? 0.001 : 0.05));
    }

    /** σ from 5% up, where differences and inversion are well conditioned. */
    public static Arbitrary<Option> smooth() {
        return Arbitraries.randomValue(random -> draw(random, 0.05));
    }

    private static Option draw(Random random, double leastSigma) {
        OptionType type = random.nextBoolean() ? OptionType.CALL : OptionType.PUT;
        Market market = new Market(
                100 * Math.exp(random.nextDouble(-0.5, 0.5)),
                random.nextDouble(-0.05, 0.15),
                leastSigma * Math.exp(random.nextDouble(0, 3)),
                random.nextDouble(-0.03, 0.1));
        double alpha = random.nextDouble(random.nextInt(3) == 0 ? 0.9 : 0.05, 0.999);
        return new Option(Vanilla.european(type, 100, random.nextDouble(0.05, 6)), market, Model.caputo(alpha));
    }

    /** What {@code auto} promises for the price. */
    public double tolerance() {
        return 1e-10 * Math.max(market.spot(), contract.strike());
    }
}
