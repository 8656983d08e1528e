package org.tfbs.laplace;

import org.tfbs.model.Barrier;
import org.tfbs.model.Contract;
import org.tfbs.model.Digital;
import org.tfbs.model.Dynamics;
import org.tfbs.model.Market;
import org.tfbs.model.Model;
import org.tfbs.model.Payout;
import org.tfbs.special.MittagLeffler;

/**
 * A contract that has not expired, restated as a Caputo price times a discount factor.
 *
 * @param clock T^α
 * @param x ln(S / K) for the spot that the Caputo price is taken at
 * @param logDiscount 0 under {@code caputo}, and -rT under {@code forward}
 */
record Problem(Contract contract, Market market, Diffusion diffusion, double clock, double x, double logDiscount) {
    static Problem of(Contract contract, Market market, Model model) {
        double expiry = contract.expiry();
        double clock = Math.pow(expiry, model.alpha());
        double x = Transform.logRatio(market.spot(), contract.strike());
        if (model.dynamics() == Dynamics.CAPUTO) {
            return new Problem(contract, market, Diffusion.of(market, clock, model.alpha()), clock, x, 0);
        }
        double growth = model.skew() * clock;
        double variance = market.volatility() * market.volatility() * clock;
        double carry = (market.rate() - market.dividend()) * expiry - MittagLeffler.log(model.alpha(), growth);
        Diffusion diffusion = new Diffusion(variance, 0, -growth, model.alpha());
        return new Problem(contract, market, diffusion, clock, x + carry, -market.rate() * expiry);
    }

    /** The size against which the price's error is measured. */
    double unit() {
        return paysCash() ? 1 : Math.max(market.spot(), contract.strike());
    }

    double payoffSize() {
        return paysCash() ? 1 : contract.strike();
    }

    private boolean paysCash() {
        return contract instanceof Digital digital && digital.payout() == Payout.CASH;
    }

    /** The transform of the price, in multiples of {@link #unit}. */
    Transform transform() {
        double logUnit = logDiscount - Math.log(unit());
        return contract instanceof Barrier barrier
                ? Transform.barrier(barrier, market.spot(), logUnit, diffusion)
                : Transform.european(contract, x, logUnit, diffusion);
    }
}
