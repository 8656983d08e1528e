package org.tfbs.laplace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.tfbs.Tfbs;
import org.tfbs.model.Barrier;
import org.tfbs.model.Contract;
import org.tfbs.model.Digital;
import org.tfbs.model.Greeks;
import org.tfbs.model.Knock;
import org.tfbs.model.Market;
import org.tfbs.model.Model;
import org.tfbs.model.OptionType;
import org.tfbs.model.Payout;
import org.tfbs.model.Vanilla;
import org.tfbs.testing.Option;

class SensitivitiesTest {
    enum Kind {
        VANILLA,
        FORWARD,
        FORWARD_DIGITAL,
        CASH,
        ASSET,
        DOUBLE_OUT,
        DOUBLE_IN,
        DOWN_AND_OUT
    }

    @Provide
    Arbitrary<Option> options() {
        return Option.smooth();
    }

    @Property(seed = "1", tries = 300)
    void greeksMatchDifferences(@ForAll("options") Option option, @ForAll Kind kind) {
        Market market = option.market();
        // At the strike itself the price has only two derivatives by the spot.
        Assume.that(Math.abs(market.spot() - 100) > 0.1);
        double[] inputs = {
            market.spot(),
            market.volatility(),
            option.contract().expiry(),
            market.rate(),
            market.dividend(),
            option.model().alpha()
        };
        OptionType type = option.contract().type();
        Greeks greeks = greeks(kind, type, inputs);
        double[] expected = {
            greeks.delta(), greeks.vega(), -greeks.theta(), greeks.rho(), greeks.dividendRho(), greeks.alpha()
        };
        for (int input = 0; input < inputs.length; input++) {
            int moved = input;
            double step = input == 0 ? 1e-3 : 2e-5;
            double slope = difference(
                    bump -> greeks(kind, type, bumped(inputs, moved, bump)).price(), step);
            assertThat(slope).as("input " + input).isCloseTo(expected[input], within(1e-7 * (input == 0 ? 1 : 100)));
        }
        assertThat(difference(
                        bump -> greeks(kind, type, bumped(inputs, 0, bump)).delta(), 1e-3))
                .isCloseTo(greeks.gamma(), within(1e-9));
    }

    @Property(seed = "2", tries = 200)
    void priceToVolatilityToPrice(@ForAll("options") Option option) {
        Market market = option.market();
        Greeks greeks = Tfbs.greeks(option.contract(), market, option.model());
        Assume.that(greeks.vega() > 1e-3);
        double sigma = Tfbs.impliedVolatility(
                greeks.price(), option.contract(), market.spot(), market.rate(), market.dividend(), option.model());
        assertThat(sigma).isCloseTo(market.volatility(), within(1e-8));
        assertThat(Tfbs.price(option.contract(), market.withVolatility(sigma), option.model()))
                .isCloseTo(greeks.price(), within(option.tolerance()));
    }

    @Test
    void aPriceThatHardlyMovesWithVolatilityImpliesNone() {
        Vanilla call = Vanilla.european(OptionType.CALL, 50, 0.1);
        double price = Tfbs.call(100, 50, 0.03, 0.3, 0, 0.1, 1);
        assertThatThrownBy(() -> Tfbs.impliedVolatility(price, call, 100, 0.03, 0, Model.caputo(1)))
                .hasMessageContaining("does not determine");
        assertThatThrownBy(() -> Tfbs.impliedVolatility(101, call, 100, 0.03, 0, Model.caputo(1)))
                .hasMessageContaining("is above");
    }

    /** With σ = 0 and α = 1 the payoff's corner then arrives exactly at expiry. */
    @Property(seed = "3", tries = 60)
    void aStrikeAtTheForwardHasAPriceWithoutVolatilityAndAnImpliedOne(@ForAll("options") Option option) {
        Market market = option.market();
        double expiry = option.contract().expiry();
        double forward = market.spot() * Math.exp((market.rate() - market.dividend()) * expiry);
        Vanilla contract = Vanilla.european(option.contract().type(), forward, expiry);
        Model model = Model.caputo(1);
        assertThat(Tfbs.price(contract, market.withVolatility(0), model)).isCloseTo(0, within(1e-10));
        double price = Tfbs.price(contract, market, model);
        assertThat(Tfbs.impliedVolatility(price, contract, market.spot(), market.rate(), market.dividend(), model))
                .isCloseTo(market.volatility(), within(1e-8));
    }

    @Test
    void aTinyPriceStillImpliesItsVolatility() {
        Vanilla call = Vanilla.european(OptionType.CALL, 300, 0.1);
        double price = Tfbs.greeks(call, new Market(100, 0.03, 0.2, 0), Model.caputo(1))
                .price();
        assertThat(price).isBetween(1e-70, 1e-60);
        assertThat(Tfbs.impliedVolatility(price, call, 100, 0.03, 0, Model.caputo(1)))
                .isCloseTo(0.2, within(1e-8));
    }

    @Test
    void limitsAreGivenAndInfinitiesAreNot() {
        Model model = Model.caputo(0.7);
        Greeks expired = Tfbs.greeks(Vanilla.european(OptionType.PUT, 100, 0), new Market(90, 0.05, 0.2, 0), model);
        assertThat(expired.toArray()).containsExactly(10, -1, 0, 0, Double.NaN, 0, 0, 0);
        Vanilla put = Vanilla.european(OptionType.PUT, 100, 1);
        assertThat(Tfbs.greeks(put, new Market(0, 0.05, 0.2, 0.02), model).delta())
                .isCloseTo(-Tfbs.mittagLeffler(0.7, -0.02), within(1e-12));
        assertThat(Tfbs.greeks(put, new Market(100, 0.02, 0, 0.02), model).gamma())
                .isNaN();
    }

    private static Greeks greeks(Kind kind, OptionType type, double[] inputs) {
        double expiry = inputs[2];
        Contract contract =
                switch (kind) {
                    case VANILLA, FORWARD -> Vanilla.european(type, 100, expiry);
                    case CASH, FORWARD_DIGITAL -> new Digital(type, 100, expiry, Payout.CASH);
                    case ASSET -> new Digital(type, 100, expiry, Payout.ASSET);
                    case DOUBLE_OUT -> new Barrier(type, 100, expiry, Knock.OUT, 55, 170, 2, 3);
                    case DOUBLE_IN -> new Barrier(type, 100, expiry, Knock.IN, 55, 170, 2, 2);
                    case DOWN_AND_OUT -> new Barrier(type, 100, expiry, Knock.OUT, 55, Double.POSITIVE_INFINITY, 1, 1);
                };
        boolean forward = kind == Kind.FORWARD || kind == Kind.FORWARD_DIGITAL;
        Model model = forward ? Model.forward(inputs[5], -0.15) : Model.caputo(inputs[5]);
        return Tfbs.greeks(contract, new Market(inputs[0], inputs[3], inputs[1], inputs[4]), model);
    }

    private static double[] bumped(double[] inputs, int which, double bump) {
        double[] moved = inputs.clone();
        moved[which] += bump;
        return moved;
    }

    private static double difference(DoubleUnaryOperator f, double step) {
        return (8 * (f.applyAsDouble(step) - f.applyAsDouble(-step))
                        - f.applyAsDouble(2 * step)
                        + f.applyAsDouble(-2 * step))
                / (12 * step);
    }
}
