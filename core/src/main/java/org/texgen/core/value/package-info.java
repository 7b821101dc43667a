/** Internal. The immutable values that scripts pass to operators, hashed by content. */
@NullMarked
package org.texgen.core.value;

import org.jspecify.annotations.NullMarked;
