/** Internal. Carries out the REPL's entries: JavaScript, and the colon commands. */
@NullMarked
package org.texgen.repl.console.command;

import org.jspecify.annotations.NullMarked;
