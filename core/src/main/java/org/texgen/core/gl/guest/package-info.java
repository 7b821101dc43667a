/** Internal. Draws in an OpenGL context that another program owns. */
@NullMarked
package org.texgen.core.gl.guest;

import org.jspecify.annotations.NullMarked;
