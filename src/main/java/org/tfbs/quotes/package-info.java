/** Internal: reads option-chain files by what their headers, titles and symbols mean. */
@NullMarked
package org.tfbs.quotes;

import org.jspecify.annotations.NullMarked;
