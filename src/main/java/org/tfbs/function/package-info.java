/** Internal: the catalogue of worksheet functions: cell values, arguments, broadcasting, help and errors. */
@NullMarked
package org.tfbs.function;

import org.jspecify.annotations.NullMarked;
