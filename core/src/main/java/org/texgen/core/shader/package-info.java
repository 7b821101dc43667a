/** Internal. Writes the shader of a draw, and says what its uniforms and samplers need. Needs no GPU. */
@NullMarked
package org.texgen.core.shader;

import org.jspecify.annotations.NullMarked;
