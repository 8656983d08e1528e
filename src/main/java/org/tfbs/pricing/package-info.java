/** Internal: chooses the method for a contract and a model; Greeks, implied volatility, calibration. */
@NullMarked
package org.tfbs.pricing;

import org.jspecify.annotations.NullMarked;
