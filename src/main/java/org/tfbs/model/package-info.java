/** Markets, contracts and models as checked, immutable values. Part of the public API. */
@NullMarked
package org.tfbs.model;

import org.jspecify.annotations.NullMarked;
