/** Internal: the template workbooks and reports. */
@NullMarked
package org.tfbs.workbook;

import org.jspecify.annotations.NullMarked;
