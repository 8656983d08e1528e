package org.tfbs.testing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.tfbs.Tfbs;
import org.tfbs.model.Market;
import org.tfbs.model.Model;
import org.tfbs.model.Observation;
import org.tfbs.model.OptionType;
import org.tfbs.model.Vanilla;

/** A chain of calls and puts on an index at 5,000, whose strikes span about 2.5 deviations either way. */
public record MadeUpChain(List<Observation> quotes) {
    public static final LocalDate DATE = LocalDate.of(2026, 3, 2);
    public static final double SPOT = 5000;
    public static final double RATE = 0.04;
    public static final double DIVIDEND = 0.01;

    /** Prices of the model itself. */
    public static MadeUpChain of(double sigma, Model model, int strikes, int... days) {
        return of(option -> Tfbs.price(option, new Market(SPOT, RATE, sigma, DIVIDEND), model), strikes, days);
    }

    /** Prices on a leaning smile that no model here gives, at expiries from three days to about two years. */
    public static MadeUpChain marketLike(int expiries, int strikes) {
        int[] days = new int[expiries];
        for (int i = 0; i < expiries; i++) {
            days[i] = 3 + i + 700 * i * i / (expiries * expiries);
        }
        ToDoubleFunction<Vanilla> price = option -> {
            double distance = Math.log(option.strike() / SPOT) / Math.sqrt(option.expiry());
            double sigma = 0.15 - 0.12 * distance + 0.16 * Math.hypot(distance, 0.2);
            return Tfbs.price(option, new Market(SPOT, RATE, sigma, DIVIDEND), Model.caputo(1));
        };
        return of(price, strikes, days);
    }

    public List<Observation> outOfTheMoney() {
        return quotes.stream()
                .filter(quote -> quote.option().type().sign() * (quote.option().strike() - SPOT) > 0)
                .toList();
    }

    /** The file, with the date and the spot in a title, and a spread of 2% around each price. */
    public String csv() {
        StringBuilder text =
                new StringBuilder("XYZ as of " + DATE + ",Last: 5000\nExpiry,Type,Strike,Bid,Ask,Last,Volume\n");
        for (Observation quote : quotes) {
            Vanilla option = quote.option();
            text.append(String.format(
                    Locale.ROOT,
                    "%s,%s,%.2f,%.6f,%.6f,%.2f,12\n",
                    DATE.plusDays(Math.round(option.expiry() * 365)),
                    option.type(),
                    option.strike(),
                    0.99 * quote.price(),
                    1.01 * quote.price(),
                    quote.price()));
        }
        return text.toString();
    }

    private static MadeUpChain of(ToDoubleFunction<Vanilla> price, int strikes, int[] days) {
        List<Observation> quotes = new ArrayList<>();
        for (int day : days) {
            double years = day / 365.0;
            for (int i = 0; i < strikes; i++) {
                double distance = (i + 0.5) / strikes - 0.55;
                double strike = Math.rint(100 * SPOT * Math.exp(distance * Math.sqrt(years))) / 100;
                for (OptionType type : OptionType.values()) {
                    Vanilla option = Vanilla.european(type, strike, years);
                    quotes.add(Observation.of(option, price.applyAsDouble(option), SPOT, RATE, DIVIDEND));
                }
            }
        }
        return new MadeUpChain(quotes);
    }
}
