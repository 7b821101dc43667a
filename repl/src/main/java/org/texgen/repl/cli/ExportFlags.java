package org.texgen.repl.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.AlphaMode;
import org.texgen.script.files.ExportOptions;
import org.texgen.script.files.GameEngine;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options of {@code render} that {@code :save} and {@code save} have too. {@link ExportOptions} reads them. */
final class ExportFlags {
    @Option(
            names = "--depth",
            paramLabel = "8|16",
            description = "Bits for each channel of PNG, DDS and KTX2 (default: 8).")
    private int depth = 8;

    @Option(
            names = "--alpha",
            paramLabel = "MODE",
            description = "Write colour with alpha as one of ${COMPLETION-CANDIDATES} (default: straight).")
    private AlphaMode alpha = AlphaMode.STRAIGHT;

    @Option(
            names = "--format",
            paramLabel = "ENDING",
            description = "The format of the images in DIR/ (default: png, or dds with --compress).")
    private @Nullable String format;

    @Option(
            names = "--compress",
            arity = "0..1",
            paramLabel = "bc1|bc3|bc4|bc5|bc7",
            parameterConsumer = OptionalFormat.class,
            description = "Compress DDS and KTX2. By default colour gets BC7, normals BC5 and grey BC4.")
    private @Nullable String compress;

    @Option(
            names = "--target",
            paramLabel = "ENGINE",
            description = "Pack and name the materials in DIR/ for one of ${COMPLETION-CANDIDATES}.")
    private @Nullable GameEngine target;

    @Option(
            names = "--seeds",
            paramLabel = "A..B",
            description = "Write a variation for each number, which is added to every seed.")
    private @Nullable String seeds;

    @Option(
            names = "--name",
            paramLabel = "PATTERN",
            description = "Name the files (default: {name}_{map}, or {name}_{seed}_{map} with --seeds).")
    private @Nullable String name;

    @Option(names = "--maps", paramLabel = "A,B", description = "Write only these maps of each material.")
    private List<String> maps = new ArrayList<>();

    @Option(
            names = "--pack",
            paramLabel = "NAME=R,G,B,A",
            description = "Add an image of these channels, as in mask=metallic,ao,height,1-roughness. May be repeated.")
    private List<String> packs = new ArrayList<>();

    /** picocli by itself would take a script's name after the option for its value. */
    private static final class OptionalFormat implements IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> words, ArgSpec option, CommandSpec command) {
            option.setValue(
                    !words.isEmpty() && ExportOptions.isCompression(words.peek()) ? words.pop() : ExportOptions.AUTO);
        }
    }

    Map<String, List<String>> words() {
        return Map.of(
                "depth", word(depth),
                "alpha", word(alpha),
                "format", word(format),
                "compress", word(compress),
                "target", word(target),
                "seeds", word(seeds),
                "name", word(name),
                "maps", maps,
                "pack", packs);
    }

    private static List<String> word(@Nullable Object value) {
        return value == null ? List.of() : List.of(value.toString());
    }
}
