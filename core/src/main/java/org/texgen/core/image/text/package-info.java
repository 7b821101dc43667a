/** Internal. Shapes text with HarfBuzz, and draws it into pixels with FreeType. */
@NullMarked
package org.texgen.core.image.text;

import org.jspecify.annotations.NullMarked;
