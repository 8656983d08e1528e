/** Internal: draws workbooks in one style. It knows cells and charts, and no finance. */
@NullMarked
package org.tfbs.workbook.kit;

import org.jspecify.annotations.NullMarked;
