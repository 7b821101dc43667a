package org.texgen.repl.live;

import org.texgen.core.image.Size;

/**
 * A drawn frame: a GL texture with straight alpha, whose row 0 is the top.
 *
 * @param serial differs for each frame that is drawn
 * @param lowered whether it was drawn smaller than asked, to keep up
 */
public record Picture(int texture, Size size, long serial, boolean lowered) {}
