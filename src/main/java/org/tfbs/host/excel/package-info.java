/** Internal: builds the Excel add-in from its C sources and the catalogue, installs it and checks it. */
@NullMarked
package org.tfbs.host.excel;

import org.jspecify.annotations.NullMarked;
