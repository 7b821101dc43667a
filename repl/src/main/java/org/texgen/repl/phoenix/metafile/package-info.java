/** Internal. Draws the filled shapes of Windows metafiles, WMF and EMF. */
@NullMarked
package org.texgen.repl.phoenix.metafile;

import org.jspecify.annotations.NullMarked;
