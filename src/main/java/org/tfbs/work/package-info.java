/** Internal: lets a host watch, bound and stop a calculation, and spreads one over the cores. */
@NullMarked
package org.tfbs.work;

import org.jspecify.annotations.NullMarked;
