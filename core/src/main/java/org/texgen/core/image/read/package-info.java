/** Internal. Decodes image files. */
@NullMarked
package org.texgen.core.image.read;

import org.jspecify.annotations.NullMarked;
