/**
 * Internal. Runs scripts, and gives their scenes. {@link org.texgen.script.Script} is the way in. It runs code in a
 * {@code Realm}, whose {@code Globals} reach Java over the {@code Bridge}, under the limits of a {@code Run}.
 */
@NullMarked
package org.texgen.script;

import org.jspecify.annotations.NullMarked;
