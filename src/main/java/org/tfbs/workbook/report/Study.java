package org.tfbs.workbook.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tfbs.model.Calibration;
import org.tfbs.model.Observation;
import org.tfbs.quotes.Chain;
import org.tfbs.quotes.ChainException;

/**
 * All that a report says: the three models fitted to a chain's whole surface, and to each of its expiries.
 *
 * @param terms every expiry that has a market, fitted or not
 */
record Study(
        Snapshot snapshot,
        Basis basis,
        List<Term> terms,
        List<Calibration> surface,
        List<Fitted> expiries,
        List<Chain.Skipped> skipped) {
    /** With no more quotes than parameters, a perfect fit would mean nothing. */
    static final int FEWEST_QUOTES = 4;

    /** Which quotes the parameters were fitted to. */
    enum Scope {
        SURFACE,
        EXPIRY
    }

    /** An expiry under the surface's fits and under its own, which are the surface's when it has too few quotes. */
    record Fitted(Slice slice, List<Slice.Curve> surface, List<Slice.Curve> own) {
        Slice.Curve curve(Scope scope, Variant variant) {
            return variant.of(scope == Scope.SURFACE ? surface : own);
        }
    }

    /**
     * How near a model comes to the quotes.
     *
     * @param volatilityRmse in points, which are hundredths
     * @param inside the share of prices between bid and ask
     */
    record Score(double priceRmse, double volatilityRmse, double inside) {
        static Score of(List<Fitted> expiries, Scope scope, Variant variant) {
            double price = 0;
            double volatility = 0;
            double inside = 0;
            int count = 0;
            int volatilities = 0;
            for (Fitted expiry : expiries) {
                Slice.Curve curve = expiry.curve(scope, variant);
                for (int i = 0; i < curve.prices().length; i++) {
                    Slice.Point point = expiry.slice().points().get(i);
                    price += Math.pow(curve.prices()[i] - point.observation().price(), 2);
                    inside += curve.prices()[i] >= point.bid() && curve.prices()[i] <= point.ask() ? 1 : 0;
                    count++;
                    if (!Double.isNaN(curve.volatilities()[i])) {
                        volatility += Math.pow(curve.volatilities()[i] - point.volatility(), 2);
                        volatilities++;
                    }
                }
            }
            return new Score(Math.sqrt(price / count), 100 * Math.sqrt(volatility / volatilities), inside / count);
        }
    }

    static Study of(Chain chain, Assumptions given, Consumer<String> progress) {
        Snapshot snapshot = new Snapshot(chain, given);
        Terms terms = new Terms(snapshot, given);
        List<Slice> slices = new ArrayList<>();
        terms.quotes.forEach((term, quotes) -> slices.add(Slice.select(term, quotes, terms.basis, snapshot.excluded)));
        slices.removeIf(slice -> slice.points().isEmpty());
        List<Observation> all =
                slices.stream().flatMap(slice -> slice.observations().stream()).toList();
        if (all.size() < FEWEST_QUOTES) {
            throw new ChainException("a fit needs " + FEWEST_QUOTES + " out-of-the-money quotes, and there are "
                    + all.size() + " (left out: " + reasons(snapshot.excluded) + "); check --spot and --date");
        }
        progress.accept("Fitting the surface to " + all.size() + " quotes");
        List<Calibration> surface = Variant.fitAll(all);
        List<Fitted> expiries = new ArrayList<>();
        for (Slice slice : slices) {
            progress.accept("Fitting expiry " + (expiries.size() + 1) + " of " + slices.size());
            List<Slice.Curve> shared = surface.stream().map(slice::curve).toList();
            boolean alone = slices.size() > 1 && slice.points().size() >= FEWEST_QUOTES;
            expiries.add(new Fitted(
                    slice,
                    shared,
                    alone
                            ? Variant.fitAll(slice.observations()).stream()
                                    .map(slice::curve)
                                    .toList()
                            : shared));
        }
        snapshot.excluded.sort(
                Comparator.comparing((Exclusion row) -> row.quote().place().sheet())
                        .thenComparingInt(row -> row.quote().place().line()));
        snapshot.notes.addAll(0, chain.notes());
        return new Study(snapshot, terms.basis, List.copyOf(terms.quotes.keySet()), surface, expiries, chain.skipped());
    }

    int fittedQuotes() {
        return expiries.stream()
                .mapToInt(expiry -> expiry.slice().points().size())
                .sum();
    }

    Score score(Scope scope, Variant variant) {
        return Score.of(expiries, scope, variant);
    }

    /** As in "940 in the money, 3 no bid", the commonest first. */
    static String reasons(List<Exclusion> excluded) {
        Map<String, Long> counts = excluded.stream()
                .collect(Collectors.groupingBy(Exclusion::reason, TreeMap::new, Collectors.counting()));
        Stream<String> parts = counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(count -> count.getValue() + " " + count.getKey());
        return counts.isEmpty() ? "none" : parts.collect(Collectors.joining(", "));
    }
}
