/** Internal. Translates an HLSL pixel shader to GLSL 4.10. */
@NullMarked
package org.texgen.repl.phoenix.hlsl;

import org.jspecify.annotations.NullMarked;
