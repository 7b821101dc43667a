package org.texgen.core.shader;

/** The transfer curve of sRGB. */
final class Srgb {
    private Srgb() {}

    static double toLinear(double value) {
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    static double fromLinear(double value) {
        return value <= 0.0031308 ? Math.max(0, value) * 12.92 : 1.055 * Math.pow(value, 1 / 2.4) - 0.055;
    }
}
