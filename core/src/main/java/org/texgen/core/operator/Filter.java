package org.texgen.core.operator;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texgen.core.glsl.GlslCode;
import org.texgen.core.lookup.Lookup;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Fields;

/**
 * An operator that GLSL defines.
 *
 * @param multiPass whether it declares its passes; if not, it has one stage that draws once
 * @param lets named formulas, in order
 * @param sizedBy the image parameter whose size the result has
 * @param grey says when the result is opaque grey, whatever the inputs are
 * @param resamples whether its reads weight colours by coverage, and average images over what a pixel covers
 * @param rigid whether it reads its inputs without enlarging or shrinking them
 * @param eightBits whether its result, where it is clamped, holds only whole 255ths
 * @param cost the work for a pixel, where a colour adjustment is 1
 */
public record Filter(
        Signature signature,
        FilterKind kind,
        GlslCode code,
        List<Stage> stages,
        boolean multiPass,
        Map<String, Formula> lets,
        @Nullable Lookup lookup,
        @Nullable String sizedBy,
        boolean keepsGrey,
        @Nullable Formula grey,
        AlphaRule alpha,
        boolean resamples,
        boolean rigid,
        boolean eightBits,
        double cost,
        Fields declaration,
        Digest digest) {

    /** What translated shaders read of the clock and the devices. No parameter hides these names. */
    private static final List<String> MOVING_NAMES = List.of(
            "tg_time",
            "tg_timeDelta",
            "tg_frame",
            "tg_date",
            "tg_mouse",
            "tg_drag",
            "tg_spectrum",
            "tg_waveform",
            "tg_amplitudes",
            "tg_frequencyData",
            "tg_timeDomainData");

    public String name() {
        return signature.name();
    }

    /** The name of the GLSL constant for an option of an enum. */
    public static String constantName(Param param, String option) {
        return param.name() + "_" + option.replaceAll("[^A-Za-z0-9]+", "_");
    }

    /** Whether its picture changes with time, whatever its arguments are. */
    public boolean isAnimated() {
        return lookupNeeds(Lookup.Need.SOUND)
                || persists()
                || MOVING_NAMES.stream().anyMatch(code::mentions)
                || (code.mentions("time") && signature.param("time").isEmpty() && !lets.containsKey("time"));
    }

    public boolean lookupNeeds(Lookup.Need need) {
        return lookup != null && lookup.needs().contains(need);
    }

    /** Whether a stage's result is kept for the next frame. */
    public boolean persists() {
        return stages.stream().anyMatch(Stage::persistent);
    }

    /** Whether it can share a shader with other filters. */
    public boolean isFusable() {
        return !multiPass && code.isFusable();
    }

    /** Whether the GLSL, or a first pass, reads the parameter. One that is not read need not be drawn. */
    public boolean reads(Param param) {
        String name = param.name();
        return code.mentions(name) || code.mentions(name + "Size") || needsTexture(param);
    }

    /** Whether an input must be a texture on the GPU even when it is a constant. */
    public boolean needsTexture(Param param) {
        return param.isInput() && (code.mentions(param.name() + "Sampler") || startsFrom(param));
    }

    /** Whether this is the input that {@code previous} gives on pass 0, and that is the result of no passes. */
    public boolean startsFrom(Param param) {
        return param.isInput()
                && param.name().equals(signature.params().get(0).name())
                && (multiPass || readsPrevious());
    }

    public boolean readsPrevious() {
        return signature.param("previous").isEmpty()
                && !code.defines("previous")
                && Stream.of("previous", "previousSampler", "previousSize").anyMatch(code::mentions);
    }

    /** Whether the parameter's textures are read only at the pixel that is being drawn. */
    public boolean readsOnlyHere(Param param) {
        return !param.isInput()
                || (code.mostArguments(param.name()) == 0 && !needsTexture(param) && kind.makesTexture());
    }
}
