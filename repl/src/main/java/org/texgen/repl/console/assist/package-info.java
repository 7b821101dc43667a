/** Internal. Helps with what is being typed: completion, hints and colours. */
@NullMarked
package org.texgen.repl.console.assist;

import org.jspecify.annotations.NullMarked;
