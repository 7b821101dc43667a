package org.texgen.script.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.texgen.core.image.ImageFormat;
import org.texgen.core.solid.MeshFiles;
import org.texgen.core.source.UserError;

/** Where an export goes, and what kind of thing the path's ending asks for. */
public record Destination(NumberedPath path, Kind kind) {
    public enum Kind {
        IMAGE,
        VIDEO,
        GLTF,
        OBJ,
        FOLDER
    }

    /** With {@code numbered}, the path may hold {@code %04d} for a frame's number. */
    public static Destination of(String path, boolean numbered) {
        return new Destination(new NumberedPath(path, numbered), kindOf(path));
    }

    /** Where one moment is saved. The path has lost its last slash on the way from what was {@code typed}. */
    public static Destination of(Path path, String typed) {
        Destination destination = of(path + (namesFolder(typed) ? File.separator : ""), false);
        if (destination.kind == Kind.VIDEO) {
            throw new UserError("this saves one moment; for a video, use texgen render --frames, or :record");
        }
        return destination;
    }

    private static boolean namesFolder(String path) {
        return path.endsWith("/") || path.endsWith(File.separator);
    }

    private static Kind kindOf(String path) {
        Path file = Path.of(path);
        if (namesFolder(path)) {
            return Kind.FOLDER;
        } else if (ImageFormat.find(file).isPresent()) {
            return Kind.IMAGE;
        } else if (VideoFormat.find(file).isPresent()) {
            return Kind.VIDEO;
        } else if (MeshFiles.isMeshFile(file)) {
            return path.toLowerCase(Locale.ROOT).endsWith(".obj") ? Kind.OBJ : Kind.GLTF;
        } else if (!path.isEmpty() && Files.isDirectory(file)) {
            throw new UserError("'" + path + "' is a folder; to write every output into it, end the path with /");
        }
        throw new UserError("cannot tell a format from the name '" + path + "'; end it with one of "
                + String.join(" ", ImageFormat.allEndings()) + " " + String.join(" ", VideoFormat.allEndings())
                + " .glb .gltf .obj, or with / for a folder");
    }

    @Override
    public String toString() {
        return path.pattern();
    }
}
