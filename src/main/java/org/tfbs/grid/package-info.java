/**
 * Internal: solves a time-fractional diffusion equation on an interval. Any {@link org.tfbs.grid.TimeRule} combines
 * with any {@link org.tfbs.grid.SpaceRule} in the one time loop of {@link org.tfbs.grid.Solver}. It knows no finance.
 */
@NullMarked
package org.tfbs.grid;

import org.jspecify.annotations.NullMarked;
