/** Internal. Runs a script's file again at each save, and lends its exports to the REPL. */
@NullMarked
package org.texgen.repl.live.load;

import org.jspecify.annotations.NullMarked;
