/** Internal. Pixels in memory, image files and text rasterising. */
@NullMarked
package org.texgen.core.image;

import org.jspecify.annotations.NullMarked;
