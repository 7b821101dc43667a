/** Internal. Turns the textures of a Phoenix project into a script and its filters. */
@NullMarked
package org.texgen.repl.phoenix;

import org.jspecify.annotations.NullMarked;
