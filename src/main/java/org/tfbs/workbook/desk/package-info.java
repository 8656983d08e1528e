/** Internal: the workbook that a trader starts from. */
@NullMarked
package org.tfbs.workbook.desk;

import org.jspecify.annotations.NullMarked;
