/** Internal. Pictures, animations and materials on their way into files. */
@NullMarked
package org.texgen.repl.export;

import org.jspecify.annotations.NullMarked;
