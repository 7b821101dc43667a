/**
 * Internal. The codecs that are built on AWT: TIFF, WebP and SVG. They run in a process of their own, which {@link
 * org.texgen.core.image.awt.AwtProcess} starts. So AWT can't hang GLFW on macOS or disturb a program that embeds texgen,
 * and a file that would keep a codec busy for ever or fill its heap costs only that process.
 */
@NullMarked
package org.texgen.core.image.awt;

import org.jspecify.annotations.NullMarked;
