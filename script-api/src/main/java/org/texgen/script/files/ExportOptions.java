package org.texgen.script.files;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.AlphaMode;
import org.texgen.core.image.BlockFormat;
import org.texgen.core.image.ImageFormat;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;

/**
 * What {@code render}, {@code :save} and {@code save} can be told, checked against each other and against the path.
 *
 * @param size null for each output's own
 * @param bits 8 or 16, where the format has the choice
 * @param format that of the images
 * @param blocks the one format to compress in; null lets each picture have the one that suits it
 * @param seeds empty for no variations
 * @param maps empty for all
 * @param prefix what the user writes before the name of an option
 */
public record ExportOptions(
        Destination destination,
        @Nullable Size size,
        int bits,
        AlphaMode alpha,
        ImageFormat format,
        @Nullable GameEngine target,
        boolean compress,
        @Nullable BlockFormat blocks,
        List<Integer> seeds,
        @Nullable NameTemplate name,
        List<String> maps,
        List<ChannelPack> packs,
        String prefix) {
    public static final List<String> NAMES =
            List.of("size", "depth", "alpha", "format", "target", "compress", "seeds", "name", "maps", "pack");

    /** The value of {@code compress} that lets each picture have the format that suits it. */
    public static final String AUTO = "auto";

    /** Reads the options as they were typed, each under its name. {@code maps} and {@code pack} may have several values. */
    public static ExportOptions read(Destination destination, Map<String, List<String>> typed, String prefix) {
        return new ExportOptionsReader(destination, typed, prefix).read();
    }

    /** Whether the word after {@code --compress} is meant as its value, which is optional, and not as a path. */
    public static boolean isCompression(String word) {
        return word.matches("[A-Za-z0-9]+");
    }

    public ExportOptions orAt(@Nullable Size fallback) {
        return size != null
                ? this
                : new ExportOptions(
                        destination,
                        fallback,
                        bits,
                        alpha,
                        format,
                        target,
                        compress,
                        blocks,
                        seeds,
                        name,
                        maps,
                        packs,
                        prefix);
    }

    /** What to say if 16 bits are asked of a format that has 8. */
    public Optional<String> missingDepth() {
        return bits == 16 && (destination.kind() == Destination.Kind.VIDEO || format.depth(16) == Pixels.Depth.BYTE)
                ? Optional.of("this format has only 8 bits a channel; for " + prefix
                        + "depth 16, write PNG, DDS, KTX2 or OpenEXR")
                : Optional.empty();
    }

    /** Whether maps are picked or made by name. */
    public boolean namesMaps() {
        return !maps.isEmpty() || !packs.isEmpty();
    }
}
