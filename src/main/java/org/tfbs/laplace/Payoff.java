package org.tfbs.laplace;

import org.tfbs.model.Barrier;
import org.tfbs.model.Contract;
import org.tfbs.model.Digital;
import org.tfbs.model.Dynamics;
import org.tfbs.model.Greeks;
import org.tfbs.model.Knock;
import org.tfbs.model.Market;
import org.tfbs.model.Model;
import org.tfbs.model.Payout;

/** What a contract pays at expiry if the spot stays where it is, between any barriers: so many shares and some cash. */
record Payoff(double shares, double cash) {
    static Payoff near(Contract contract, double spot) {
        if (contract instanceof Barrier barrier && barrier.knock() == Knock.IN) {
            return new Payoff(0, barrier.rebate());
        }
        int side = contract.type().sign();
        if ((spot > contract.strike()) != (side > 0)) {
            return new Payoff(0, 0);
        }
        if (contract instanceof Digital digital) {
            return digital.payout() == Payout.CASH ? new Payoff(0, 1) : new Payoff(1, 0);
        }
        return new Payoff(side, -side * contract.strike());
    }

    /** The limits of the Greeks as T → 0, with NaN for those that are infinite. */
    static Greeks greeksAtExpiry(Contract contract, Market market, Model model) {
        double spot = market.spot();
        Payoff here = near(contract, spot);
        Payoff above = near(contract, Math.nextUp(spot));
        if (!here.equals(above)) {
            double delta = contract instanceof Digital ? Double.NaN : 0.5 * (here.shares + above.shares);
            return new Greeks(here.at(spot), delta, Double.NaN, 0, Double.NaN, 0, 0, 0);
        }
        double carry = market.dividend() * here.shares * spot + market.rate() * here.cash;
        // Mittag-Leffler discounting starts like T^α, with an infinite slope.
        boolean steep = carry != 0 && model.alpha() < 1 && model.dynamics() == Dynamics.CAPUTO;
        return new Greeks(here.at(spot), here.shares, 0, 0, steep ? Double.NaN : carry, 0, 0, 0);
    }

    double at(double spot) {
        return shares * spot + cash;
    }
}
