/** Internal. Users' text, places in it, and the errors that point at them. */
@NullMarked
package org.texgen.core.source;

import org.jspecify.annotations.NullMarked;
