/** Internal. Generates the shader of a draw, and maps the driver's errors back to users' lines. */
@NullMarked
package org.texgen.core.glsl;

import org.jspecify.annotations.NullMarked;
