/**
 * Internal: draws a source's tables and figures beside the formulas that recompute them. Formulas are given as
 * templates, in which a key in braces stands for the cell of that input or column.
 */
@NullMarked
package org.tfbs.workbook.replica;

import org.jspecify.annotations.NullMarked;
