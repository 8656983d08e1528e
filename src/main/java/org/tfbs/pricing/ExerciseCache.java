package org.tfbs.pricing;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** Recent solves of one kind, bounded in bytes. A key must hold everything that decides its solve. */
final class ExerciseCache<K, V> {
    private static final long MOST_BYTES = 4 << 20;
    private static final int BYTES_AN_ENTRY = 500;

    private final Cache<K, V> entries;

    ExerciseCache(ToLongFunction<V> bytes) {
        entries = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(MOST_BYTES)
                .<K, V>weigher((key, value) -> (int) Math.min(BYTES_AN_ENTRY + bytes.applyAsLong(value), MOST_BYTES))
                .build();
    }

    /** The solve runs outside any lock, since a host may hold it up or stop it. */
    V get(K key, Supplier<V> solve) {
        V value = entries.getIfPresent(key);
        if (value == null) {
            value = solve.get();
            entries.put(key, value);
        }
        return value;
    }
}
