/** Internal. The compact graph, as docs/txg.md specifies it. */
@NullMarked
package org.texgen.core.pack;

import org.jspecify.annotations.NullMarked;
