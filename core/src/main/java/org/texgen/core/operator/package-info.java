/** Internal. Operator declarations, and the checking of arguments against them. */
@NullMarked
package org.texgen.core.operator;

import org.jspecify.annotations.NullMarked;
