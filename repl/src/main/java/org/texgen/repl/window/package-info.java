/** Internal. The preview window, its views and its panel. */
@NullMarked
package org.texgen.repl.window;

import org.jspecify.annotations.NullMarked;
