package org.tfbs.workbook.replica;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the keys of a formula template stand for at one place in a sheet. */
final class Scope {
    private static final Pattern KEY = Pattern.compile("\\{([^}]+)}");

    private final Map<String, String> meanings = new HashMap<>();

    Scope copy() {
        Scope copy = new Scope();
        copy.meanings.putAll(meanings);
        return copy;
    }

    Scope define(String key, String meaning) {
        meanings.put(key, meaning);
        return this;
    }

    /** Makes each key of the row above known with ^ before it. */
    void defineAbove(Scope above) {
        above.meanings.forEach((key, meaning) -> {
            if (!key.startsWith("^")) {
                define("^" + key, meaning);
            }
        });
    }

    String fill(String template) {
        return KEY.matcher(template).replaceAll(key -> {
            String meaning = meanings.get(key.group(1));
            if (meaning == null) {
                throw new IllegalStateException(key.group() + " has no meaning in " + template);
            }
            return Matcher.quoteReplacement(meaning);
        });
    }
}
