package org.texgen.core.shader;

import java.util.List;
import java.util.stream.Stream;
import org.texgen.core.glsl.GlslCode;
import org.texgen.core.image.Size;
import org.texgen.core.lookup.Upload;
import org.texgen.core.operator.Bitmap;
import org.texgen.core.operator.Formula;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.Primitives;
import org.texgen.core.operator.Stage;
import org.texgen.core.plan.PlannedTexture;
import org.texgen.core.plan.Step;
import org.texgen.core.value.Value;

/** Writes the functions through which a step reads textures: its inputs, its images and its earlier passes. */
final class InputWriter {
    private final Bindings names;
    private final Step step;
    private final GlslCode code;
    private final ExactReads exact;
    private final int stage;
    private final boolean ownSize;

    InputWriter(Bindings names, int stage) {
        this.names = names;
        this.step = names.step;
        this.code = step.filter().code();
        this.exact = new ExactReads(names);
        this.stage = stage;
        this.ownSize = step.filter().stages().get(stage).isSized();
    }

    void input(Param param) {
        String name = param.name();
        Value value = step.value(name);
        if (value instanceof Bitmap image) {
            SamplerSource source = new SamplerSource.Made(now -> new Upload(image.digest(), image::pixels));
            texture(param, source, image.pixels().size());
        } else if (!(value instanceof PlannedTexture texture)) {
            constant(param);
        } else if (texture instanceof Step input
                && input.filter().kind() instanceof ShaderKind kind
                && !kind.makesTexture()) {
            kind.declareAsInput(names, name, input);
        } else if (texture instanceof Step input && input.isComposed()) {
            exact.declareComposed(param, input);
        } else if (step.filter().readsOnlyHere(param) && isFetchedAsItIs(texture) && names.wants(name)) {
            names.function("vec4", name, "", names.scope.valueOf(texture));
            names.size(name + "Size", Dependency.PICTURE_SIZE, now -> texture.size());
        } else {
            texture(param, new SamplerSource.Stored(texture), texture.size());
        }
    }

    private void constant(Param param) {
        if (names.wants(param.name())) {
            String color = names.hidden(
                    "vec4",
                    param.name(),
                    Dependency.PARAMETER,
                    now -> now.numbers(step).of(param));
            Stream.of("", "vec2 tg_p", "vec3 tg_p", "vec2 tg_p, float tg_level")
                    .forEach(form -> names.function("vec4", param.name(), form, color));
        }
        names.size(param.name() + "Size", Dependency.PICTURE_SIZE, now -> step.size());
    }

    /** An expression for a texture at this position. */
    String here(PlannedTexture texture) {
        if (isFetchedAsItIs(texture) || (texture instanceof Step input && input.isComposed())) {
            return names.scope.valueOf(texture);
        }
        boolean atPixel = names.scope.isPixel();
        TextureReads reads =
                new TextureReads(names, new SamplerSource.Stored(texture), texture.size(), false, !atPixel);
        return atPixel ? reads.here() : exact.here(reads);
    }

    private void texture(Param param, SamplerSource source, Size size) {
        String name = param.name();
        if (names.isSampled(name) && names.scope.isPixel()) {
            TextureReads reads =
                    new TextureReads(names, source, size, param.is(Param.Trait.MIPMAPS), code.mostArguments(name) > 1);
            functions(
                    name,
                    reads.sampler(),
                    fits(size) ? reads.texel() : reads.here(),
                    reads.at("tg_p"),
                    reads.at("tg_p", "tg_level"));
        } else if (names.isSampled(name)) {
            // What reads only the sampler has no use for the mipmaps that follow a footprint.
            TextureReads reads =
                    new TextureReads(names, source, size, false, names.wants(name) || param.is(Param.Trait.MIPMAPS));
            functions(name, reads.sampler(), exact.here(reads), exact.anywhere(reads, param), exact.atLevel(reads));
        }
        names.size(name + "Size", Dependency.IMAGE_SIZE, now -> size);
    }

    /** Declares {@code previous} and the names of stages. */
    void passes() {
        List<Stage> stages = step.filter().stages();
        if (step.filter().readsPrevious()) {
            Param first = step.filter().signature().params().get(0);
            PlannedTexture start = step.filter().startsFrom(first) ? (PlannedTexture) step.value(first.name()) : null;
            boolean sameSize = start != null && start.size().equals(step.size());
            boolean mipmaps = (stage > 0 && stages.get(stage - 1).mipmaps())
                    || (stages.get(stage).mipmaps() && mayRepeat());
            pass("previous", new SamplerSource.LastPass(start), sameSize, mipmaps);
        }
        for (int i = 0; i < stages.size(); i++) {
            String name = stages.get(i).name();
            if (name != null) {
                pass(
                        name,
                        new SamplerSource.EarlierStage(i),
                        false,
                        stages.get(i).mipmaps());
            }
        }
    }

    private boolean mayRepeat() {
        Formula repeat = step.filter().stages().get(stage).repeat();
        return !repeat.names().isEmpty() || repeat.evaluate(name -> 0) > 1;
    }

    private void pass(String name, SamplerSource source, boolean startFits, boolean mipmaps) {
        if (names.isSampled(name)) {
            // Passes of different sizes can only be read from each other by interpolating.
            boolean resized = step.filter().stages().stream().anyMatch(Stage::isSized);
            Sampler.Mode mode = Sampler.Mode.of(step, mipmaps);
            String sampler = names.builder.add(
                    new Sampler(source, resized ? new Sampler.Mode(mode.wrap(), false, mipmaps) : mode));
            functions(
                    name,
                    sampler,
                    startFits && !resized
                            ? "texelFetch(" + sampler + ", tg_texel, 0)"
                            : "textureLod(" + sampler + ", tg_uv, 0.0)",
                    "textureLod(" + sampler + ", tg_p, 0.0)",
                    "textureLod(" + sampler + ", tg_p, tg_level)");
        }
        names.size(name + "Size", Dependency.IMAGE_SIZE, now -> now.sizeOf(source));
    }

    private void functions(String name, String sampler, String here, String anywhere, String atLevel) {
        names.alias(name + "Sampler", sampler);
        names.function("vec4", name, "", here);
        names.function("vec4", name, "vec2 tg_p", anywhere);
        names.function("vec4", name, "vec2 tg_p, float tg_level", atLevel);
    }

    private boolean isFetchedAsItIs(PlannedTexture texture) {
        return fits(texture.size())
                && !(texture instanceof Step input && input.filter().equals(Primitives.PREMULTIPLY));
    }

    private boolean fits(Size size) {
        return names.scope.isPixel()
                && !ownSize
                && size.equals(step.size())
                && step.filter().kind().makesTexture();
    }
}
