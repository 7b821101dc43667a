package org.texgen.script.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import org.texgen.core.source.UserError;

/** Gives the files of one export their paths, and sees to it that no two share one. */
public final class FileNames {
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{M}\\p{N} _$-]");

    /** A file in each frame, short of its ending. */
    interface Stem {
        Path at(long frame, String ending);
    }

    private record Owner(String output, int seed, String map) {
        @Override
        public String toString() {
            return map.isEmpty() ? output : output + "." + map;
        }
    }

    private final ExportOptions options;
    private final NameTemplate template;
    private final Map<String, Owner> owners = new HashMap<>();

    FileNames(ExportOptions options) {
        this.options = options;
        boolean needsSeed = !options.seeds().isEmpty()
                && !options.destination().path().pattern().contains(NameTemplate.SEED);
        this.template =
                Objects.requireNonNullElse(options.name(), needsSeed ? NameTemplate.SEEDED : NameTemplate.PLAIN);
    }

    /** An output's name as a file has it. A script may call it anything, so what could lead elsewhere is replaced. */
    public static String safe(String output) {
        return output.isEmpty() ? "_" : UNSAFE.matcher(output).replaceAll("_");
    }

    /** The file of a destination that is no folder. */
    LongFunction<Path> only(int seed) {
        String name = String.valueOf(options.destination().path().at(0).getFileName());
        String ending = name.substring(name.lastIndexOf('.'));
        Stem stem = claim("", seed, "", ending);
        return frame -> stem.at(frame, ending);
    }

    /** The image of a map, or with an empty {@code map} that of the output itself. */
    Stem image(String output, int seed, String map) {
        return claim(output, seed, map, "");
    }

    /** The file that describes a material to its engine. */
    LongFunction<Path> material(String output, int seed, String ending) {
        Stem stem = claim(output, seed, "", ending);
        return frame -> stem.at(frame, ending);
    }

    private Stem claim(String output, int seed, String map, String kind) {
        Stem stem = (frame, ending) -> path(output, seed, map, frame, ending);
        Owner owner = new Owner(output, seed, map);
        Path file = stem.at(0, kind);
        // Ignoring case, as the file systems of macOS and Windows do.
        Owner rival = owners.put(file.toString().toLowerCase(Locale.ROOT), owner);
        if (rival != null) {
            throw clash(rival, owner, "would both be written as '" + file.getFileName() + "'; ");
        }
        return stem;
    }

    private UserError clash(Owner rival, Owner owner, String problem) {
        String put = "put %s into " + options.prefix() + "name";
        if (rival.seed != owner.seed && !template.text().contains(NameTemplate.SEED)) {
            return new UserError("the seeds " + rival.seed + " and " + owner.seed + " " + problem
                    + put.formatted(NameTemplate.SEED));
        }
        String missing = rival.output.equals(owner.output) ? NameTemplate.MAP : "{name}";
        return new UserError("the outputs '" + rival + "' and '" + owner + "' " + problem
                + (template.text().contains(missing) ? "rename one" : put.formatted(missing)));
    }

    private Path path(String output, int seed, String map, long frame, String ending) {
        NumberedPath given = options.destination().path();
        Path place = (options.seeds().isEmpty() ? given : given.withSeed(seed)).at(frame);
        String safeMap = map.isEmpty() ? "" : safe(map);
        if (options.destination().kind() == Destination.Kind.FOLDER) {
            GameEngine engine = options.target();
            return place.resolve(
                    template.stem(safe(engine == null ? output : engine.spell(output)), seed, safeMap) + ending);
        }
        String name = String.valueOf(place.getFileName());
        return place.resolveSibling(template.stem(name.substring(0, name.lastIndexOf('.')), seed, safeMap) + ending);
    }
}
