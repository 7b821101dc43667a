package org.texgen.core.image;

import java.util.Locale;

/** How a file holds colour that has alpha. */
public enum AlphaMode {
    STRAIGHT,
    PREMULTIPLIED;

    /** What a file of this mode holds for a picture with straight alpha. */
    public Pixels store(Pixels straight) {
        if (this == STRAIGHT) {
            return straight;
        }
        return straight.map(straight.depth(), rgba -> {
            for (int channel = 0; channel < 3; channel++) {
                rgba[channel] *= rgba[3];
            }
        });
    }

    /** The picture that a file of this mode holds. Light with no alpha can't be divided, and stays as it is. */
    public Pixels load(Pixels stored) {
        if (this == STRAIGHT) {
            return stored;
        }
        return stored.map(stored.depth(), rgba -> {
            for (int channel = 0; channel < 3 && rgba[3] > 0; channel++) {
                rgba[channel] /= rgba[3];
            }
        });
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
