package org.tfbs.pricing;

import org.tfbs.model.Contract;
import org.tfbs.model.Market;
import org.tfbs.model.Method;
import org.tfbs.model.Model;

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
}
