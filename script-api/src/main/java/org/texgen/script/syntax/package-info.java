/** Internal. Reads JavaScript as tokens, for what needs no full parse. */
@NullMarked
package org.texgen.script.syntax;

import org.jspecify.annotations.NullMarked;
