/** Internal. Work that can be called off, and the way by which its failures and its news reach the user. */
@NullMarked
package org.texgen.repl.live.job;

import org.jspecify.annotations.NullMarked;
