package org.texgen.core.shader;

import org.jspecify.annotations.Nullable;
import org.texgen.core.image.Size;
import org.texgen.core.operator.CommonParams;
import org.texgen.core.operator.Primitives;
import org.texgen.core.plan.PlannedTexture;
import org.texgen.core.plan.Step;
import org.texgen.core.source.Resources;

/** Writes the expressions with which a step reads one texture of any size: at this pixel, anywhere, or at a level. */
public final class TextureReads {
    /** The functions that the expressions call. */
    public static final String GLSL = Resources.text(TextureReads.class, "sampling.glsl");

    /** From about this many texels for a pixel, {@code tg_average} reads mipmaps. */
    private static final double MIPMAPS_FROM = 15;

    /** Beyond this many pixels for a texel, the steps of a GPU's interpolation show in a slope. */
    private static final double LARGE_ENLARGEMENT = 8;

    private final Bindings names;
    private final Step step;
    private final Size size;
    private final boolean nearest;
    private final boolean picksLevel;
    private final boolean premultiplied;
    private final boolean averagesEveryRead;
    private final double shrinkage;
    private final String sampler;
    private @Nullable String pixelSpan;

    /**
     * Adds a sampler for the texture.
     *
     * @param picksLevel whether a read with no level finds its footprint itself
     * @param namesLevels whether the GLSL has reads with a level
     */
    TextureReads(Bindings names, SamplerSource source, Size size, boolean picksLevel, boolean namesLevels) {
        this.names = names;
        this.step = names.step;
        this.size = size;
        this.nearest = step.option(CommonParams.FILTER).equals("nearest");
        this.picksLevel = picksLevel && !nearest;
        premultiplied = source instanceof SamplerSource.Stored stored
                && stored.texture() instanceof Step input
                && input.filter().equals(Primitives.PREMULTIPLY);
        boolean filters = !nearest && step.filter().kind().makesTexture();
        shrinkage = filters ? size.timesLargerThan(step.size()) : 1;
        averagesEveryRead = filters && step.filter().resamples() && (shrinkage > 1 || isImage(source));
        boolean mipmaps =
                picksLevel || namesLevels || shrinkage > (step.filter().resamples() ? MIPMAPS_FROM : 2);
        sampler = names.builder.add(new Sampler(source, Sampler.Mode.of(step, mipmaps)));
    }

    private static boolean isImage(SamplerSource source) {
        if (source instanceof SamplerSource.Stored stored && stored.texture() instanceof Step input) {
            return input.filter().equals(Primitives.PREMULTIPLY)
                    ? isImage(new SamplerSource.Stored((PlannedTexture) input.value("source")))
                    : input.filter().sizedBy() != null;
        }
        return source instanceof SamplerSource.Made;
    }

    String sampler() {
        return sampler;
    }

    /** The texel of this pixel, in a pass of the texture's size. */
    String texel() {
        String texel = "texelFetch(" + sampler + ", tg_texel, 0)";
        return premultiplied ? call("tg_straight", texel) : texel;
    }

    /** At this pixel, in a pass of another size. */
    String here() {
        if (shrinkage > 1) {
            return average("tg_uv", pixelSpan());
        }
        boolean enlarges = !nearest && step.size().timesLargerThan(size) > LARGE_ENLARGEMENT;
        return enlarges ? straight(call("tg_enlarge", sampler, "tg_uv"), "tg_uv", "vec2(0.0)") : interpolated("tg_uv");
    }

    String at(String place) {
        if (picksLevel) {
            String read = "texture(" + sampler + ", " + place + ")";
            if (!averagesEveryRead && !premultiplied) {
                return read;
            }
            String span = call("tg_footprint", place);
            return averagesEveryRead ? average(place, span) : straight(read, place, span);
        }
        // A filter that picks single texels of a slightly larger texture must get them as they are.
        return shrinkage > (averagesEveryRead ? 1 : 2) ? average(place, pixelSpan()) : interpolated(place);
    }

    String at(String place, String level) {
        String span = "exp2(" + level + ") / vec2(textureSize(" + sampler + ", 0))";
        return averagesEveryRead
                ? average(place, span)
                : straight("textureLod(" + sampler + ", " + place + ", " + level + ")", place, span);
    }

    private String interpolated(String place) {
        return straight("textureLod(" + sampler + ", " + place + ", 0.0)", place, "vec2(0.0)");
    }

    private String average(String place, String span) {
        return straight(call("tg_average", sampler, place, span, pixelSpan()), place, span);
    }

    private String straight(String read, String place, String span) {
        int edges = step.optionIndex(CommonParams.WRAP);
        return premultiplied ? call("tg_straight", read, sampler, place, span, Integer.toString(edges)) : read;
    }

    private String pixelSpan() {
        if (pixelSpan == null) {
            double[] span = {1.0 / step.size().width(), 1.0 / step.size().height()};
            pixelSpan = names.hidden("vec2", sampler + "Span", Dependency.PIXEL_SIZE, now -> span);
        }
        return pixelSpan;
    }

    private String call(String function, String... arguments) {
        names.builder.require(GLSL);
        return function + "(" + String.join(", ", arguments) + ")";
    }
}
