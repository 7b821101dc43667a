/** Internal. The one place where threads are made. */
@NullMarked
package org.texgen.core.thread;

import org.jspecify.annotations.NullMarked;
