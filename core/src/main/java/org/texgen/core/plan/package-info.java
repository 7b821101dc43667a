/** Internal. Turns a graph into an ordered list of draws. Needs no GPU. */
@NullMarked
package org.texgen.core.plan;

import org.jspecify.annotations.NullMarked;
