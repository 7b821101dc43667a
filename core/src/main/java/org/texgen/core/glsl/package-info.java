/** Internal. Reads users' GLSL, and maps a driver's errors back to their lines. */
@NullMarked
package org.texgen.core.glsl;

import org.jspecify.annotations.NullMarked;
