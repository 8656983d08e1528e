package org.tfbs.pricing;

import org.tfbs.model.Greeks;

/** One family of methods. Each call throws {@link org.tfbs.model.PricingException} where it has no answer. */
interface Engine {
    double price(Valuation valuation);

    Greeks greeks(Valuation valuation);

    /** One ASCII clause, such as "scheme spline on 200 x 400, estimated error 3e-4". */
    String describe(Valuation valuation);
}
