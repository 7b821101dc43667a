/**
 * Internal. The codecs that are built on AWT: TIFF, WebP and SVG. With libktx's inflating, they run in a process of their own, which {@link
 * org.texgen.core.image.awt.AwtProcess} starts. So AWT can't hang GLFW on macOS or disturb a program that embeds texgen,
 * and a file that would keep a codec busy for ever, fill its heap or crash it costs only that process.
 */
@NullMarked
package org.texgen.core.image.awt;

import org.jspecify.annotations.NullMarked;
