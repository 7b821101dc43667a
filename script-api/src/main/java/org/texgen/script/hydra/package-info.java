/** Internal. Runs Hydra's sketches: their chains become exact graphs of the filters in {@code shaders/hydra/}. */
@NullMarked
package org.texgen.script.hydra;

import org.jspecify.annotations.NullMarked;
