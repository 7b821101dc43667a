/** Internal. Pixels in memory, and image files. */
@NullMarked
package org.texgen.core.image;

import org.jspecify.annotations.NullMarked;
