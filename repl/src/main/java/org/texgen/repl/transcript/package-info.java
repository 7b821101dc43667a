/** Internal. Remembers what the REPL has run, and writes it as a script. */
@NullMarked
package org.texgen.repl.transcript;

import org.jspecify.annotations.NullMarked;
