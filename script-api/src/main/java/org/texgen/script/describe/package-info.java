/** Internal. Help, editor types and the reference pages, all made from the operators' declarations. */
@NullMarked
package org.texgen.script.describe;

import org.jspecify.annotations.NullMarked;
