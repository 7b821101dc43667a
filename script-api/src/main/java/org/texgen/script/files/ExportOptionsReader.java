package org.texgen.script.files;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texgen.core.image.AlphaMode;
import org.texgen.core.image.BlockFormat;
import org.texgen.core.image.ImageFormat;
import org.texgen.core.image.Size;
import org.texgen.core.source.UserError;
import org.texgen.script.files.Destination.Kind;

/** Turns the words of an export's options into values, and refuses those that don't go together. */
final class ExportOptionsReader {
    private static final Pattern SEEDS = Pattern.compile("\\s*(\\d{1,9})(?:\\.\\.(\\d{1,9}))?\\s*");
    private static final int MOST_SEEDS = 1000;

    private final Destination destination;
    private final Kind kind;
    private final Map<String, List<String>> typed;
    private final String prefix;

    ExportOptionsReader(Destination destination, Map<String, List<String>> typed, String prefix) {
        this.destination = destination;
        this.kind = destination.kind();
        this.typed = typed;
        this.prefix = prefix;
    }

    ExportOptions read() {
        Optional<String> compress = word("compress");
        ExportOptions options = new ExportOptions(
                destination,
                word("size").map(this::size).orElse(null),
                word("depth").map(text -> choice("depth", text, List.of(8, 16))).orElse(8),
                word("alpha")
                        .map(text -> choice("alpha", text, List.of(AlphaMode.values())))
                        .orElse(AlphaMode.STRAIGHT),
                format(compress.isPresent()),
                word("target")
                        .map(text -> choice("target", text, List.of(GameEngine.values())))
                        .orElse(null),
                compress.isPresent(),
                compress.filter(text -> !text.equalsIgnoreCase(ExportOptions.AUTO))
                        .map(text -> choice("compress", text, List.of(BlockFormat.values())))
                        .orElse(null),
                word("seeds").map(this::seeds).orElse(List.of()),
                word("name")
                        .map(text -> parsed("name", text, NameTemplate::parse))
                        .orElse(null),
                words("maps").stream()
                        .flatMap(text -> maps(text).stream())
                        .distinct()
                        .toList(),
                words("pack").stream()
                        .map(text -> parsed("pack", text, ChannelPack::parse))
                        .toList(),
                prefix);
        checkTarget(options);
        checkEncoding(options);
        checkMaps(options);
        return options;
    }

    private List<String> words(String option) {
        return typed.getOrDefault(option, List.of());
    }

    private Optional<String> word(String option) {
        if (words(option).size() > 1) {
            throw mistake(
                    option, "takes one value, and is given " + words(option).size());
        }
        return words(option).stream().findFirst();
    }

    private <T> T parsed(String option, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (UserError e) {
            throw UserError.causedBy(prefix + option + " '" + text + "': " + e.getMessage(), e);
        }
    }

    private <T> T choice(String option, String text, List<T> valid) {
        List<String> names = valid.stream().map(String::valueOf).toList();
        int index = names.indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
            String last = names.get(names.size() - 1);
            throw wrong(option, String.join(", ", names.subList(0, names.size() - 1)) + " or " + last, text);
        }
        return valid.get(index);
    }

    private Size size(String text) {
        return Size.parse(text).orElseThrow(() -> wrong("size", "a size such as 512 or 1920x1080", text));
    }

    private ImageFormat format(boolean compress) {
        Optional<String> ending = word("format");
        if (kind != Kind.FOLDER && ending.isPresent()) {
            throw mistake("format", "is for a path that ends in /; a file's own ending picks its format");
        } else if (kind == Kind.IMAGE) {
            return ImageFormat.of(destination.path().at(0));
        }
        List<String> endings =
                ImageFormat.allEndings().stream().map(all -> all.substring(1)).toList();
        return ending.map(text ->
                        ImageFormat.of(Path.of("." + choice("format", text.replaceFirst("^\\.", ""), endings))))
                .orElse(compress && kind == Kind.FOLDER ? ImageFormat.DDS : ImageFormat.PNG);
    }

    private List<Integer> seeds(String text) {
        Set<Integer> seeds = new LinkedHashSet<>();
        for (String part : text.split(",", -1)) {
            Matcher range = SEEDS.matcher(part);
            if (!range.matches()) {
                throw wrong("seeds", "whole numbers from 0 up, as in 0..7 or 1,5,9", text);
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (last < first) {
                throw mistake("seeds", part + " ends before it starts");
            }
            IntStream.rangeClosed(first, last).limit(MOST_SEEDS + 1).forEach(seeds::add);
            if (seeds.size() > MOST_SEEDS) {
                throw mistake("seeds", "takes " + MOST_SEEDS + " at most");
            }
        }
        return List.copyOf(seeds);
    }

    private List<String> maps(String text) {
        List<String> names = Stream.of(text.split(",", -1)).map(String::strip).toList();
        if (names.contains("")) {
            throw wrong("maps", "names with commas between them, as in albedo,normal", text);
        }
        return names;
    }

    private void checkTarget(ExportOptions options) {
        GameEngine target = options.target();
        if (target != null && kind != Kind.FOLDER && !(kind == Kind.GLTF && target == GameEngine.GLTF)) {
            throw mistake("target", target + " writes several files, so the path must end in /");
        } else if (options.compress() && (target == GameEngine.GLTF || target == GameEngine.MATERIALX)) {
            throw mistake("target", target + " can't use the formats that " + prefix + "compress writes");
        } else if (target == GameEngine.GLTF && options.format() != ImageFormat.PNG) {
            throw mistake("target", "gltf writes PNG, so it takes no " + prefix + "format");
        }
    }

    private void checkEncoding(ExportOptions options) {
        if (options.alpha() != AlphaMode.STRAIGHT
                && (kind == Kind.GLTF || kind == Kind.OBJ || options.target() == GameEngine.GLTF)) {
            throw mistake("alpha", options.alpha() + " is for images and videos; glTF and OBJ have straight colour");
        } else if (options.compress() && !options.format().isForGpu()) {
            throw mistake(
                    "compress",
                    "writes DDS or KTX2, so "
                            + (kind == Kind.FOLDER
                                    ? prefix + "format must be dds or ktx2"
                                    : "the path must end in .dds or .ktx2"));
        } else if (options.bits() == 16 && options.compress()) {
            throw mistake("compress", "has only 8 bits a channel, so it takes no " + prefix + "depth 16");
        }
    }

    private void checkMaps(ExportOptions options) {
        if (!options.packs().isEmpty() && (kind == Kind.GLTF || kind == Kind.OBJ)) {
            throw mistake("pack", "makes an image, which " + destination + " has no place for; write a folder");
        } else if (!options.maps().isEmpty() && kind == Kind.OBJ) {
            throw mistake("maps", "chooses among a material's maps, and OBJ has no material; write .glb");
        } else if ((kind == Kind.IMAGE || kind == Kind.VIDEO)
                && options.maps().size() + options.packs().size() > 1) {
            throw new UserError(destination + " holds one map; for several, the path must end in /");
        }
    }

    private UserError wrong(String option, String wanted, String text) {
        return mistake(option, "takes " + wanted + ", not '" + text + "'");
    }

    private UserError mistake(String option, String problem) {
        return new UserError(prefix + option + " " + problem);
    }
}
