/** Internal. Which files a picture becomes, and what goes into them, for {@code render}, {@code :save} and {@code save}. */
@NullMarked
package org.texgen.script.files;

import org.jspecify.annotations.NullMarked;
