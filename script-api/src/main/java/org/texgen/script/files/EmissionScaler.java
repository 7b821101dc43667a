package org.texgen.script.files;

import java.nio.FloatBuffer;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Srgb;

/** Fits an emission map into 0..1 by dimming it in linear light. Clipping each channel would turn orange into white. */
final class EmissionScaler {
    /** What rounding can add to a map that is meant to reach just 1. */
    private static final double TOLERANCE = 1.001;

    /** Infinity is fitted as if it were this. */
    private static final float BRIGHTEST_VALUE = 65_504;

    private EmissionScaler() {}

    /** The brightest channel of a map in linear light, and at least 1. */
    static double strength(Pixels emission) {
        if (emission.depth() != Pixels.Depth.FLOAT) {
            return 1;
        }
        FloatBuffer samples = emission.data().asFloatBuffer();
        float peak = 1;
        for (int i = 0; i < samples.limit(); i++) {
            if (i % 4 != 3 && Float.isFinite(samples.get(i))) {
                peak = Math.max(peak, samples.get(i));
            }
        }
        return peak < TOLERANCE ? 1 : linear(peak);
    }

    /** The map's light divided by {@code strength}. A pixel that is still too bright is dimmed until it fits. */
    static Pixels fitted(Pixels emission, double strength, Pixels.Depth depth) {
        if (emission.depth() != Pixels.Depth.FLOAT) {
            return emission.at(depth);
        }
        return emission.map(depth, rgba -> {
            double divisor = Math.max(strength, linear(Math.max(rgba[0], Math.max(rgba[1], rgba[2]))));
            for (int channel = 0; divisor > 1 && channel < 3; channel++) {
                rgba[channel] = (float) Srgb.fromLinear(linear(rgba[channel]) / divisor);
            }
        });
    }

    private static double linear(float value) {
        return Srgb.toLinear(Math.min(value, BRIGHTEST_VALUE));
    }
}
