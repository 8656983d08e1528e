package org.tfbs.workbook.report;

import org.jspecify.annotations.Nullable;
import org.tfbs.quotes.Quote;

/**
 * A quote that no fit uses.
 *
 * @param term its expiry's market, where one was found
 */
record Exclusion(Quote quote, String reason, @Nullable Term term) {}
