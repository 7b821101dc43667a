/** Internal. The immutable texture graph, its labels and its overrides. */
@NullMarked
package org.texgen.core.graph;

import org.jspecify.annotations.NullMarked;
