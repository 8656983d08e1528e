/** Internal: the function server that Excel add-ins call over the xlloop protocol. */
@NullMarked
package org.tfbs.host.xlloop;

import org.jspecify.annotations.NullMarked;
