package org.texgen.core.image;

import org.texgen.core.source.UserError;

/** The size of a picture in pixels. */
public record Size(int width, int height) {
    /** No driver goes further; the driver's own limit is checked when drawing. */
    public static final int LONGEST_SIDE = 65_536;

    public Size {
        if (width < 1 || height < 1 || width > LONGEST_SIDE || height > LONGEST_SIDE) {
            throw new UserError("the size " + width + "x" + height + " is out of range: a side has 1 to " + LONGEST_SIDE
                    + " pixels, and no more than the driver's limit");
        }
    }

    public static Size square(int side) {
        return new Size(side, side);
    }

    public int shorter() {
        return Math.min(width, height);
    }

    public int longer() {
        return Math.max(width, height);
    }

    public long area() {
        return (long) width * height;
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
