/** Internal: the LibreOffice Calc extension: how it is built, installed and called. */
@NullMarked
package org.tfbs.host.libreoffice;

import org.jspecify.annotations.NullMarked;
