/** Internal. Runs plans on OpenGL. */
@NullMarked
package org.texgen.core.gl;

import org.jspecify.annotations.NullMarked;
