/** Internal: calculates formulas and workbooks with Apache POI's parser and functions, and ours. */
@NullMarked
package org.tfbs.host.poi;

import org.jspecify.annotations.NullMarked;
