/** Draws texgen's textures in a Java program. This is the only public package: all below it are internal. */
@NullMarked
package org.texgen.core;

import org.jspecify.annotations.NullMarked;
