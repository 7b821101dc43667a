package org.texgen.core.image;

import java.util.ArrayList;
import java.util.List;

/** How the pixels of a mipmap are averaged, which depends on what they mean. */
public enum MipmapFilter {
    /** Four numbers, each by itself. */
    DATA,
    /** sRGB with coverage: in linear light, and weighted by alpha. */
    COLOR,
    /** sRGB whose alpha means nothing: in linear light. */
    LIGHT,
    /** Directions, which get their length of 1 back. */
    NORMALS;

    /** Below this, normals have cancelled out, and what is left is their rounding. */
    private static final double SHORTEST_MEAN_NORMAL = 0.01;

    /** Every level of a picture of 8 or 16 bits, from itself down to one pixel. */
    List<Pixels> levels(Pixels base) {
        List<Pixels> levels = new ArrayList<>(List.of(base));
        // The means stay linear and unrounded from level to level.
        Pixels means = base;
        while (means.size().longer() > 1) {
            means = Downsampler.halved(means, levels.size() == 1 && isSrgb(), this == COLOR);
            levels.add(means.map(base.depth(), this::encode));
        }
        return levels;
    }

    boolean isSrgb() {
        return this == COLOR || this == LIGHT;
    }

    private void encode(float[] rgba) {
        if (isSrgb()) {
            for (int channel = 0; channel < 3; channel++) {
                rgba[channel] = (float) Srgb.fromLinear(rgba[channel]);
            }
        } else if (this == NORMALS) {
            double[] normal = {2 * rgba[0] - 1, 2 * rgba[1] - 1, 2 * rgba[2] - 1};
            double length = Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
            for (int axis = 0; axis < 3; axis++) {
                double flat = axis == 2 ? 1 : 0;
                rgba[axis] = (float) (0.5 + 0.5 * (length < SHORTEST_MEAN_NORMAL ? flat : normal[axis] / length));
            }
        }
    }
}
