/** Internal. A script's texts: what a JavaScript context may read, and how a place in running code is traced to a line. */
@NullMarked
package org.texgen.script.module;

import org.jspecify.annotations.NullMarked;
