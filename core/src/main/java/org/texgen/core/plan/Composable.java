package org.texgen.core.plan;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.texgen.core.lookup.Lookup;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.FilterKind;
import org.texgen.core.operator.Param;

/** Says which steps of an exact texture can be evaluated at any position, and which can have their inputs evaluated. */
public final class Composable {
    /** Each tap is one more evaluation of all that the input is made of. */
    static final int MOST_TAPS = 9;

    private Composable() {}

    /** Whether the step can evaluate a parameter's textures in its own shader. */
    static boolean takesComposed(Step reader, Param param) {
        Filter filter = reader.filter();
        return reader.exactness().samples() > 0
                && filter.kind().equals(FilterKind.TEXTURE)
                && filter.isFusable()
                && !filter.needsTexture(param)
                && taps(filter, param) <= MOST_TAPS;
    }

    /** How often it reads a parameter somewhere else than in place. */
    static int taps(Filter filter, Param param) {
        return param.isInput() ? filter.code().taps(param.name()) : 0;
    }

    /** Whether its result comes from one pass of its own GLSL, and is no image or text. */
    public static boolean isOnePass(Filter filter) {
        return whyNotOnePass(filter) == null;
    }

    private static @Nullable String whyNotOnePass(Filter filter) {
        if (filter.sizedBy() != null) {
            return "it is an image";
        } else if (filter.lookupNeeds(Lookup.Need.TEXT)) {
            return "it is text";
        }
        return filter.multiPass() || !filter.kind().equals(FilterKind.TEXTURE) ? "it has several passes" : null;
    }

    /** Why a step of an exact texture is stored for this reader. */
    public static String whyStored(Step step, Step reader) {
        return Optional.ofNullable(step.exactness().storedBecause())
                .or(() -> Optional.ofNullable(whyNotOnePass(step.filter())))
                .orElse(
                        step.size().equals(reader.size())
                                ? "'" + reader.filter().name() + "' reads it as an image"
                                : Exactness.FIXED_SIZE);
    }

    /** Why the step has to be stored, if it has. */
    static @Nullable String obstacle(Step step) {
        Filter filter = step.filter();
        if (step.exactness().storedBecause() != null) {
            return step.exactness().storedBecause();
        } else if (!isOnePass(filter)) {
            return whyNotOnePass(filter);
        } else if (filter.signature().perPixel()) {
            return "its pattern is tied to pixels";
        } else if (!filter.isFusable()) {
            return "its GLSL can't share a shader";
        }
        return filter.signature().params().stream().anyMatch(param -> taps(filter, param) > MOST_TAPS)
                ? "it reads an input more than " + MOST_TAPS + " times"
                : null;
    }
}
