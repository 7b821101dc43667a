/** Internal. Numbers that move. */
@NullMarked
package org.texgen.core.signal;

import org.jspecify.annotations.NullMarked;
