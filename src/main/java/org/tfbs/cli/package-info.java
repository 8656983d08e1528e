/** Internal: the commands of the command line. */
@NullMarked
package org.tfbs.cli;

import org.jspecify.annotations.NullMarked;
