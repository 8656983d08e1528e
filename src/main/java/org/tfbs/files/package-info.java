/** Internal: reads and writes users' files with care, and says plainly what is wrong with one. */
@NullMarked
package org.tfbs.files;

import org.jspecify.annotations.NullMarked;
