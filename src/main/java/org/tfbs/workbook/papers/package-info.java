/** Internal: the tables and figures of the five sources, as data for {@code org.tfbs.workbook.replica} to draw. */
@NullMarked
package org.tfbs.workbook.papers;

import org.jspecify.annotations.NullMarked;
