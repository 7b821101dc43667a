/** Grids, cameras, the terrain's quadtree and mesh files: all of the third dimension that needs no GPU. Internal. */
@NullMarked
package org.texgen.core.solid;

import org.jspecify.annotations.NullMarked;
