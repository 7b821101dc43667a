package org.texgen.core.foreign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texgen.core.glsl.Macros;
import org.texgen.core.operator.Filter;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Nullish;

/** Translates Shadertoy's JSON: Common, the buffers A to D, and the image, with what each has on its channels. */
final class ShadertoyExportReader {
    private static final int MOST_BUFFERS = 4;
    private static final Pattern BUFFER_LETTER = Pattern.compile("(?i)buf(?:fer)? ?([a-d])");
    private static final Pattern BUFFER_PREVIEW = Pattern.compile("buffer0([0-3])\\.png$");
    /** The numbers and the names by which the site knows the buffers A to D. */
    private static final List<List<String>> BUFFER_IDS = List.of(
            List.of("257", "4dXGR8"), List.of("258", "XsXGR8"), List.of("259", "4sXGR8"), List.of("260", "XdfGR8"));

    /** {@code letter} is 0 for buffer A, and {@link #MOST_BUFFERS} for the image. */
    private record Pass(int letter, LenientJson json) {
        String title() {
            return letter == MOST_BUFFERS ? "Image" : "Buffer " + (char) ('A' + letter);
        }
    }

    private final Translation translation;
    private final List<Pass> passes = new ArrayList<>();
    /** The argument that stands for each of the site's files. */
    private final Map<String, String> media = new HashMap<>();

    private final Set<Integer> persistent = new HashSet<>();
    private final Set<Integer> mipmapped = new HashSet<>();
    private boolean hasVolume;

    ShadertoyExportReader(Translation translation) {
        this.translation = translation;
    }

    Filter read() {
        LenientJson json = LenientJson.parse(
                translation.source, 0, translation.source.text().length());
        return translation.blaming(0, () -> translate(onlyShader(json)));
    }

    /** The site's API, its editor and its export of an account each wrap a shader in their own way. */
    private static LenientJson onlyShader(LenientJson json) {
        List<LenientJson> listed = json.get("shaders").or(json).items();
        if (listed.size() > 1) {
            throw new UserError("this export has " + listed.size() + " shaders: save each in a file of its own");
        }
        LenientJson wrapped = listed.isEmpty() ? json : listed.get(0);
        LenientJson shader = wrapped.get("Shader").or(wrapped);
        if (!shader.get("renderpass").exists()) {
            throw new UserError("this JSON is no Shadertoy export: it has no 'renderpass'");
        }
        return shader;
    }

    private Filter translate(LenientJson shader) {
        translation.describe(shader.get("info").get("name").text());
        Macros macros = Shadertoy.macros().define("GL_ES", "1");
        ForeignCode common = withoutInterface(text("Common", sortPasses(shader.list("renderpass"))), macros);
        List<ForeignCode> codes =
                passes.stream().map(pass -> code(pass, common, macros.copy())).toList();
        Shadertoy.provideVariables(translation);
        declareChannels();
        for (int stage = 0; stage < passes.size() && passes.size() > 1; stage++) {
            translation.stage(Translation.fields(
                    "name", bufferName(passes.get(stage)),
                    "float", true,
                    "persistent", persistent.contains(stage),
                    "mipmaps", mipmapped.contains(stage)));
        }
        // A shader that also runs elsewhere tells the site by this macro, which only a driver may define.
        String webGl = "#define " + translation.spelling.claim("GL_ES") + " 1\n";
        SplicedText out =
                translation.begin(Shadertoy.MACROS + webGl + (hasVolume ? ShadertoyMedia.NOISE_VOLUME : ""), false);
        common.writeTo(out, translation.spelling);
        for (int stage = 0; stage < passes.size(); stage++) {
            out.add("#if tg_stage == " + stage + "\n");
            codes.get(stage).writeTo(out, translation.spelling);
            out.add(Shadertoy.entry(stage == passes.size() - 1 ? Shadertoy.OPAQUE : "tg_result") + "#endif\n");
        }
        return translation.finish(out);
    }

    /** Puts the passes in the order of drawing, and gives Common. */
    private LenientJson sortPasses(List<LenientJson> listed) {
        LenientJson common = new LenientJson(Nullish.NULL);
        for (LenientJson json : listed) {
            String type = json.get("type").text();
            switch (type) {
                case "common" -> common = json;
                case "image" -> add(new Pass(MOST_BUFFERS, json));
                case "buffer" -> add(new Pass(letterOf(json), json));
                case "sound" -> {}
                default ->
                    throw new UserError(
                            "a pass of the type '" + type + "' is not supported; image, buffer and common are");
            }
        }
        passes.sort(Comparator.comparingInt(Pass::letter));
        if (passes.isEmpty() || passes.get(passes.size() - 1).letter != MOST_BUFFERS) {
            throw new UserError("'renderpass' has no pass of the type image");
        }
        return common;
    }

    private void add(Pass pass) {
        if (passes.stream().anyMatch(other -> other.letter == pass.letter)) {
            throw new UserError("'renderpass' has " + pass.title() + " twice");
        }
        passes.add(pass);
    }

    private int letterOf(LenientJson buffer) {
        Matcher name = BUFFER_LETTER.matcher(buffer.get("name").text());
        if (name.matches()) {
            return Character.toUpperCase(name.group(1).charAt(0)) - 'A';
        }
        return IntStream.concat(
                        outputsOf(buffer)
                                .mapToInt(ShadertoyExportReader::letterOfId)
                                .filter(letter -> letter >= 0),
                        IntStream.range(0, MOST_BUFFERS)
                                .filter(letter -> passes.stream().noneMatch(pass -> pass.letter == letter)))
                .findFirst()
                .orElseThrow(() -> new UserError("'renderpass' has more than " + MOST_BUFFERS + " buffers"));
    }

    private static Stream<String> outputsOf(LenientJson pass) {
        return pass.list("outputs").stream().map(output -> output.get("id").text());
    }

    private static int letterOfId(String id) {
        return IntStream.range(0, MOST_BUFFERS)
                .filter(letter -> BUFFER_IDS.get(letter).contains(id))
                .findFirst()
                .orElse(-1);
    }

    /** A pass's lines are counted as the site's editor counts them. */
    private SourceText text(String title, LenientJson pass) {
        return new SourceText(
                translation.source.name() + "[" + title + "]", pass.get("code").text());
    }

    private ForeignCode code(Pass pass, ForeignCode common, Macros macros) {
        SourceText text = text(pass.title(), pass.json);
        ForeignCode code = withoutInterface(text, macros);
        if (!code.mentions("mainImage") && !common.mentions("mainImage")) {
            throw new UserError("a pass must define void mainImage(out vec4, vec2)", text.locate(0));
        }
        return code;
    }

    /** Shaders keep the declarations of the hosts that they came from, and the site sets none of those variables. */
    private ForeignCode withoutInterface(SourceText text, Macros macros) {
        ForeignCode code = translation.code(text, macros);
        for (InterfaceVariable variable : InterfaceVariable.allIn(code)) {
            if (Shadertoy.provides(variable.name().text())) {
                variable.remove();
            } else {
                variable.becomeGlobal(translation);
            }
        }
        return code;
    }

    private static String bufferName(Pass pass) {
        return "tg_buffer" + pass.letter;
    }

    private void declareChannels() {
        SampledImage[][] images = new SampledImage[Shadertoy.CHANNELS][passes.size()];
        // The image's channels come first among the inputs.
        for (int i = 0; i < passes.size(); i++) {
            int stage = Math.floorMod(i - 1, passes.size());
            List<LenientJson> inputs = passes.get(stage).json.list("inputs");
            if (!inputs.stream().allMatch(input -> input.get("channel").text().matches("[0-3]"))) {
                throw new UserError("each input of " + passes.get(stage).title() + " needs a 'channel' from 0 to 3");
            }
            for (int channel = 0; channel < Shadertoy.CHANNELS; channel++) {
                int number = channel;
                images[channel][stage] = inputs.stream()
                        .filter(input -> input.get("channel").number().orElse(-1) == number)
                        .findFirst()
                        .map(input -> image(input, stage, number))
                        .orElse(SampledImage.NONE);
            }
        }
        for (int channel = 0; channel < Shadertoy.CHANNELS; channel++) {
            Shadertoy.declareChannel(translation, channel, List.of(images[channel]));
        }
    }

    private SampledImage image(LenientJson input, int stage, int channel) {
        String type = input.get("ctype").or(input.get("type")).text();
        String path = input.get("src").or(input.get("filepath")).text();
        LenientJson sampler = input.get("sampler");
        Set<SampledImage.Trait> traits = EnumSet.noneOf(SampledImage.Trait.class);
        switch (sampler.get("filter").text()) {
            case "nearest" -> traits.add(SampledImage.Trait.NEAREST);
            case "mipmap" -> traits.add(SampledImage.Trait.MIPMAPS);
            default -> {}
        }
        if (!sampler.get("wrap").text().equals("repeat")) {
            traits.add(SampledImage.Trait.CLAMPED);
        }
        return switch (type) {
            case "buffer" -> buffer(input.get("id").text(), path, stage, traits);
            case "texture", "video", "webcam", "cubemap" -> {
                if (!type.equals("cubemap")
                        && sampler.get("vflip").exists()
                        && !sampler.get("vflip").holds()) {
                    traits.add(SampledImage.Trait.UPSIDE_DOWN);
                }
                if (type.equals("texture") && sampler.get("filter").text().equals("linear")) {
                    traits.add(SampledImage.Trait.FULL_SIZE);
                }
                String key = path.isEmpty() ? stage + " " + channel : path;
                yield SampledImage.of(
                        media.computeIfAbsent(key, any -> declare(type, path, passes.get(stage), channel)), traits);
            }
            case "music", "musicstream", "mic" -> AudioTextures.shadertoy(traits);
            case "volume" -> volume(path, passes.get(stage), channel);
            case "keyboard" -> SampledImage.computed("vec4(0.0)", "vec2(256.0, 3.0)");
            default ->
                throw new UserError(Shadertoy.channel(channel) + " of "
                        + passes.get(stage).title() + " has the type '" + type + "', which is not supported");
        };
    }

    private SampledImage volume(String path, Pass pass, int channel) {
        SampledImage noise = ShadertoyMedia.volume(fileNameOf(path))
                .orElseThrow(() -> new UserError(Shadertoy.channel(channel) + " of " + pass.title()
                        + " has the type 'volume', which is not supported but for the site's two noises"));
        hasVolume = true;
        translation.spelling.alias("sampler3D", NameEscaping.PREFIX + "sampler2D");
        translation.noteStandIn("white noise for " + nameOf(pass, channel) + " (Noise3D)");
        return noise;
    }

    private static String fileNameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static String nameOf(Pass pass, int channel) {
        return pass.letter == MOST_BUFFERS
                ? Shadertoy.channel(channel)
                : pass.title().replace("Buffer ", "buffer") + "Channel" + channel;
    }

    private SampledImage buffer(String id, String path, int reader, Set<SampledImage.Trait> traits) {
        Matcher preview = BUFFER_PREVIEW.matcher(path);
        int letter = preview.find() ? Integer.parseInt(preview.group(1)) : letterOfId(id);
        OptionalInt stage = IntStream.concat(
                        IntStream.range(0, passes.size() - 1)
                                .filter(i -> outputsOf(passes.get(i).json).anyMatch(id::equals)),
                        IntStream.range(0, passes.size() - 1).filter(i -> passes.get(i).letter == letter))
                .findFirst();
        if (stage.isEmpty()) {
            return SampledImage.NONE;
        }
        if (stage.getAsInt() >= reader) {
            persistent.add(stage.getAsInt());
        }
        if (traits.contains(SampledImage.Trait.MIPMAPS)) {
            mipmapped.add(stage.getAsInt());
        }
        return SampledImage.of(bufferName(passes.get(stage.getAsInt())), traits);
    }

    /** The site's pictures are not in the export. One that lies beside it is used, and any other is an input. */
    private String declare(String type, String path, Pass pass, int channel) {
        String name = nameOf(pass, channel);
        String fileName = fileNameOf(path);
        if (type.equals("texture")
                && fileName.matches("\\w[\\w. -]{0,200}")
                && translation.files.exists(translation.file.resolveSibling(fileName))) {
            translation.param(name, Translation.fields("type", "image", "value", fileName, "mipmaps", true));
        } else {
            translation.input(name, "", true);
            translation.standIn(name, ShadertoyMedia.standInFor(type, fileName));
        }
        return name;
    }
}
