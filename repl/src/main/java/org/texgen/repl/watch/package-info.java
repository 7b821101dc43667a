/** Internal. Notices when files are saved. */
@NullMarked
package org.texgen.repl.watch;

import org.jspecify.annotations.NullMarked;
