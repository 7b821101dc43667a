package org.texgen.script.files;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A map as its material's file has to know it.
 *
 * @param file null where the image goes inside that file
 * @param png its content then, and else empty
 * @param linear whether its colour is linear light, and not sRGB
 * @param strength what its light is to be multiplied by; 0 for an emission that is black
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record StoredMap(@Nullable Path file, byte[] png, Coverage coverage, boolean linear, double strength) {
    /** The way to it from the material's file, with slashes. */
    String pathFrom(Path material) {
        Path folder = requireNonNull(material.toAbsolutePath().normalize().getParent());
        return folder.relativize(requireNonNull(file).toAbsolutePath().normalize())
                .toString()
                .replace(File.separatorChar, '/');
    }
}
