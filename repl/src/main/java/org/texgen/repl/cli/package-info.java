/** Internal. The command line. */
@NullMarked
package org.texgen.repl.cli;

import org.jspecify.annotations.NullMarked;
