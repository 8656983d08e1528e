/** Internal: the published examples, their error norms and their printed tables. */
@NullMarked
package org.tfbs.papers;

import org.jspecify.annotations.NullMarked;
