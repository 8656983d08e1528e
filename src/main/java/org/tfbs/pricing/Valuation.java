package org.tfbs.pricing;

import org.tfbs.model.Barrier;
import org.tfbs.model.Contract;
import org.tfbs.model.Digital;
import org.tfbs.model.Market;
import org.tfbs.model.Method;
import org.tfbs.model.Model;
import org.tfbs.model.Vanilla;

/** Everything that decides one price. */
public record Valuation(Contract contract, Market market, Model model, Method method) {
    public Valuation with(Contract other) {
        return new Valuation(other, market, model, method);
    }

    public Valuation with(Market other) {
        return new Valuation(contract, other, model, method);
    }

    public Valuation with(Model other) {
        return new Valuation(contract, market, other, method);
    }

    public Valuation with(Method other) {
        return new Valuation(contract, market, model, other);
    }

    public Valuation withExpiry(double expiry) {
        return with(expiring(expiry));
    }

    private Contract expiring(double expiry) {
        if (contract instanceof Barrier b) {
            return new Barrier(
                    b.type(), b.strike(), expiry, b.knock(), b.lower(), b.upper(), b.rebate(), b.upperRebate());
        }
        if (contract instanceof Digital digital) {
            return new Digital(digital.type(), digital.strike(), expiry, digital.payout());
        }
        return new Vanilla(contract.type(), contract.strike(), expiry, ((Vanilla) contract).exercise());
    }
}
