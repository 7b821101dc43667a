/** Internal. Prepares a texture aside, then draws its frames by the clock. */
@NullMarked
package org.texgen.repl.live.stage;

import org.jspecify.annotations.NullMarked;
