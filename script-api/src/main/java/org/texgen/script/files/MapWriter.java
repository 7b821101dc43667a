package org.texgen.script.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.AlphaMode;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.ImageFormat;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Srgb;

/**
 * Writes one image of a folder or of a glTF, in the way that its role and its engine ask for.
 *
 * @param name that of its output
 * @param stem null for an image that goes inside its material's file. The ending depends on what the picture holds.
 */
record MapWriter(
        ExportFiles files, @Nullable GameEngine engine, String name, MapFile map, FileNames.@Nullable Stem stem) {
    /** The depth to read back. */
    Pixels.Depth depth() {
        if (map.role() == MapRole.HEIGHT && !options().compress()) {
            return heightFormat().depth(16);
        }
        return fitsEmission() && map.node().isHdr()
                ? Pixels.Depth.FLOAT
                : options().format().depth(options().bits());
    }

    StoredMap write(long frame, Pixels drawn) {
        MapRole role = map.role();
        ImageFormat format = role == MapRole.HEIGHT ? heightFormat() : formatFor(drawn);
        boolean linear = engine != null && role.isSrgb() && holdsFloats(format);
        double strength = fitsEmission() ? strength(drawn) : 1;
        Pixels pixels = linear
                ? Srgb.toLinear(drawn)
                : fitsEmission()
                        ? EmissionScaler.fitted(
                                drawn, strength, format.depth(options().bits()))
                        : drawn;
        Path file = stem == null ? null : stem.at(frame, format.endings().get(0));
        if (file != null) {
            AlphaMode alpha = role.alphaIsCoverage() ? options().alpha() : AlphaMode.STRAIGHT;
            files.image(file, pixels, map, map.suffix().isEmpty() ? name : map.suffix(), alpha, role == MapRole.HEIGHT);
        }
        boolean described = engine != null && !engine.materialEnding().isEmpty();
        return new StoredMap(
                file,
                file == null ? ImageFiles.encode(pixels, format) : new byte[0],
                described && role == MapRole.ALBEDO ? Coverage.of(pixels) : Coverage.OPAQUE,
                linear,
                described && role == MapRole.EMISSION && pixels.isBlack() ? 0 : strength);
    }

    private ExportOptions options() {
        return files.options();
    }

    /** A height keeps its 16 bits where the folder's format has only 8. */
    private ImageFormat heightFormat() {
        return options().format().depth(16) == Pixels.Depth.BYTE
                ? ImageFormat.PNG
                : options().format();
    }

    private ImageFormat formatFor(Pixels pixels) {
        ImageFormat asked = options().format();
        MapRole role = map.role();
        if ((role == MapRole.DATA_WITH_ALPHA && !asked.hasAlpha())
                || (role == MapRole.ALBEDO && asked.dropsAlphaOf(pixels))) {
            files.warn()
                    .accept(fileName(ImageFormat.PNG) + " is written in place of " + fileName(asked)
                            + ", which would lose the " + (role == MapRole.ALBEDO ? "transparency" : "map")
                            + " in its alpha");
            return ImageFormat.PNG;
        }
        if (role == MapRole.TEXTURE && options().alpha() == AlphaMode.STRAIGHT && asked.dropsAlphaOf(pixels)) {
            files.warn().accept(ImageFormat.droppedAlphaWarning(fileName(asked)));
        }
        return asked;
    }

    /** What an emission's light is divided by. Where the material's file does not undo that, only its peaks are dimmed. */
    private double strength(Pixels emission) {
        double strength = EmissionScaler.strength(emission);
        if (engine == GameEngine.GLTF || engine == GameEngine.MATERIALX) {
            return strength;
        } else if (strength > 1) {
            files.warn()
                    .accept(fileName(options().format())
                            + " holds no emission over 1, so its brightest parts are dimmed; "
                            + options().prefix() + "format exr keeps them");
        }
        return 1;
    }

    private boolean fitsEmission() {
        return engine != null
                && map.role() == MapRole.EMISSION
                && !holdsFloats(options().format());
    }

    private static boolean holdsFloats(ImageFormat format) {
        return format.depth(16) == Pixels.Depth.FLOAT;
    }

    private String fileName(ImageFormat format) {
        return String.valueOf(
                requireNonNull(stem).at(0, format.endings().get(0)).getFileName());
    }
}
