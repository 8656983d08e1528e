/** Internal: solvers for the obstacle problem with a fractional time derivative. */
@NullMarked
package org.tfbs.grid.exercise;

import org.jspecify.annotations.NullMarked;
