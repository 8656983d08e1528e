/** Internal: prices by inverting the Laplace transform in the time to expiry. */
@NullMarked
package org.tfbs.laplace;

import org.jspecify.annotations.NullMarked;
