/** Internal. Runs scripts, and gives their scenes. */
@NullMarked
package org.texgen.script;

import org.jspecify.annotations.NullMarked;
