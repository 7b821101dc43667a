/** Internal. Opens OpenGL contexts, with a window or without a display. */
@NullMarked
package org.texgen.core.gl.context;

import org.jspecify.annotations.NullMarked;
