package org.tfbs.papers;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.stream.Stream;
import org.tfbs.model.PricingException;

/** Every example that has an error to measure. */
public final class Examples {
    private static final long CACHE_BYTES = 16_000_000;
    private static final List<Example> ALL = Stream.<List<? extends Example>>of(
                    List.of(new SteadyProblem()), TestProblem.ALL, StrikeExample.ALL, ThesisExample.ALL)
            .<Example>flatMap(List::stream)
            .toList();

    // A sheet asks for one run many times: in two norms, at many points, and in a table of errors and one of rates.
    private static final Cache<Key, Errors> CACHE = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(CACHE_BYTES)
            .<Key, Errors>weigher((key, errors) -> key.bytes())
            .build();

    private record Key(String example, Run run) {
        /** An upper estimate: an entry holds the last time level and its mesh. */
        int bytes() {
            return (int) Math.min(Integer.MAX_VALUE, 2_000 + 64L * run.size());
        }
    }

    private Examples() {}

    public static List<String> names() {
        return ALL.stream().map(Example::label).toList();
    }

    /** The example with one of the {@link #names}. */
    public static Example named(String name) {
        return ALL.stream()
                .filter(example -> example.label().equals(name))
                .findFirst()
                .orElseThrow(() -> PricingException.invalid("example " + name + " is unknown; use one of " + names()));
    }

    public static Errors errors(Example example, Run run) {
        Key key = new Key(example.label(), run);
        // Not the cache's own loading, which would hold a lock while a host pauses or stops the solve.
        Errors errors = CACHE.getIfPresent(key);
        if (errors == null) {
            errors = example.solve(run);
            CACHE.put(key, errors);
        }
        return errors;
    }
}
