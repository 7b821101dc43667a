/** Internal. Takes frames from the render thread to a video, a file or a pipe. */
@NullMarked
package org.texgen.repl.live.record;

import org.jspecify.annotations.NullMarked;
