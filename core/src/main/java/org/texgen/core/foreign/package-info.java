/** Internal. Translates ISF, Shadertoy and u_time-style shaders into filters. */
@NullMarked
package org.texgen.core.foreign;

import org.jspecify.annotations.NullMarked;
