/** Internal: fits the model to an option chain and draws the report on it. */
@NullMarked
package org.tfbs.workbook.report;

import org.jspecify.annotations.NullMarked;
