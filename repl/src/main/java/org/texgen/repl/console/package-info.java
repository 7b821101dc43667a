/** Internal. The REPL's side of the terminal: editing, completion and the colon commands. */
@NullMarked
package org.texgen.repl.console;

import org.jspecify.annotations.NullMarked;
