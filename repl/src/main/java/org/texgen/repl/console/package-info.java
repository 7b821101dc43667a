/** Internal. The REPL's input and output: a terminal with a line editor, or a pipe. */
@NullMarked
package org.texgen.repl.console;

import org.jspecify.annotations.NullMarked;
