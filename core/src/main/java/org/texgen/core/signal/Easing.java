package org.texgen.core.signal;

import java.util.Arrays;
import java.util.List;

/** Curves from (0, 0) to (1, 1). Their names are the options of {@code ease} and {@code keys}. */
public enum Easing {
    LINEAR("linear"),
    IN("in"),
    OUT("out"),
    IN_OUT("inOut"),
    SINE("sine"),
    EXPO("expo"),
    BACK("back"),
    ELASTIC("elastic"),
    BOUNCE("bounce"),
    STEP("step");

    public static final List<String> NAMES =
            Arrays.stream(values()).map(easing -> easing.label).toList();

    private final String label;

    Easing(String label) {
        this.label = label;
    }

    /** The curve at an index of {@link #NAMES}. */
    static Easing at(double index) {
        return values()[Math.floorMod(Math.round(index), NAMES.size())];
    }

    public double apply(double progress) {
        double t = Math.max(0, Math.min(1, progress));
        double left = 1 - t;
        return switch (this) {
            case LINEAR -> t;
            case IN -> t * t;
            case OUT -> 1 - left * left;
            case IN_OUT -> t * t * (3 - 2 * t);
            case SINE -> 0.5 - 0.5 * Math.cos(Math.PI * t);
            case EXPO -> Math.expm1(-7 * t) / Math.expm1(-7);
            case BACK -> 1 - left * left * (1 - 2.7 * t);
            case ELASTIC -> 1 - Math.pow(left, 4) * Math.cos(6.5 * Math.PI * t);
            case BOUNCE -> 1 - left * left * Math.abs(Math.cos(3.5 * Math.PI * t * (0.5 + 0.5 * t)));
            case STEP -> Math.floor(t);
        };
    }
}
