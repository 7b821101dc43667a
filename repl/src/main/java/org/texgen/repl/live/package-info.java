/** Internal. The live session: loads scenes, and keeps the picture moving while it does. */
@NullMarked
package org.texgen.repl.live;

import org.jspecify.annotations.NullMarked;
