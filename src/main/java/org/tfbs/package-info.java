/** The front door of the library, {@link org.tfbs.Tfbs}. With {@link org.tfbs.model} it is the whole public API. */
@NullMarked
package org.tfbs;

import org.jspecify.annotations.NullMarked;
