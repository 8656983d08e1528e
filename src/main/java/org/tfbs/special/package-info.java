/** Internal: the Mittag-Leffler function and other numerics that no library has. */
@NullMarked
package org.tfbs.special;

import org.jspecify.annotations.NullMarked;
