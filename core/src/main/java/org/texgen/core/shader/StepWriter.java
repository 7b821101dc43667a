package org.texgen.core.shader;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texgen.core.lookup.Lookup;
import org.texgen.core.lookup.Lookups;
import org.texgen.core.lookup.PassRandom;
import org.texgen.core.lookup.Tables;
import org.texgen.core.lookup.Upload;
import org.texgen.core.operator.ColorTable;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.Formula;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.ParamType;
import org.texgen.core.plan.PlannedTexture;
import org.texgen.core.plan.Step;
import org.texgen.core.plan.StepNumbers;
import org.texgen.core.source.Resources;
import org.texgen.core.value.Num;
import org.texgen.core.value.Value;

/** Declares all that one step's GLSL may use: its parameters, and what every filter has. */
final class StepWriter {
    private static final String LUMA = "vec3(0.2126, 0.7152, 0.0722)";
    private static final String LUT_GLSL = Resources.text(StepWriter.class, "lut.glsl");

    private final Bindings names;
    private final Step step;
    private final InputWriter inputs;
    private final int stage;

    StepWriter(Bindings names, int stage) {
        this.names = names;
        this.step = names.step;
        this.inputs = new InputWriter(names, stage);
        this.stage = stage;
    }

    void write() {
        List<Param> params = step.filter().signature().params();
        params.forEach(this::parameter);
        for (Param param : params) {
            names.constant("bool", param.name() + "Given", Boolean.toString(step.wasGiven(param.name())));
            for (int i = 0; i < param.options().size(); i++) {
                names.constant("int", Filter.constantName(param, param.options().get(i)), Integer.toString(i));
            }
        }
        step.filter().lets().forEach(this::let);
        inputs.passes();
        if (step.filter().kind() instanceof ShaderKind kind) {
            kind.declareNames(names);
        }
        if (!names.scope.isPixel()) {
            declarePosition(names.scope);
        }
        ForeignNames.declare(names, stage);
        names.size("resolution", Dependency.PICTURE_SIZE, now -> now.pass().size());
        names.size("outputSize", Dependency.PICTURE_SIZE, now -> step.size());
        names.number(
                "float", "time", Dependency.TIME, now -> now.moment().tick().time());
        names.number("int", "pass", Dependency.PASS, now -> now.pass().index());
        names.number("int", "passCount", Dependency.PASS, now -> now.pass().count());
        names.number("int", "stagePass", Dependency.PASS, now -> now.pass().stagePass());
        names.constant("int", "stage", Integer.toString(stage));
        for (PassRandom random : Lookups.RANDOMS) {
            names.uniform(
                    "vec3",
                    random.name(),
                    Dependency.SEED,
                    now -> random.numbers().apply(new StepArguments(step, now)));
        }
        if (step.filter().stages().stream().anyMatch(other -> other.instances() != null)) {
            names.alias("instance", step.filter().stages().get(stage).instances() == null ? "0" : "tg_instance");
        }
        Lookup lookup = step.filter().lookup();
        if (lookup != null && names.isSampled("lookup")) {
            String sampler = names.builder.add(new Sampler(
                    new SamplerSource.Made(now -> lookup.pixels().apply(new StepArguments(step, now))),
                    new Sampler.Mode(lookup.wrap(), lookup.nearest(), false)));
            names.alias("lookupSampler", sampler);
            names.function("vec4", "lookup", "", "textureLod(" + sampler + ", " + names.scope.uv() + ", 0.0)");
            names.function("vec4", "lookup", "vec2 tg_p", "textureLod(" + sampler + ", tg_p, 0.0)");
        }
    }

    /** A composed step sees a picture whose pixels are as large as its footprint, and the pixel there that it stands for. */
    private void declarePosition(Scope scope) {
        Stream.of("resolution", "outputSize", "tg_resolution", "tg_outputSize")
                .forEach(name -> names.alias(name, scope.resolution()));
        names.alias("tg_uv", scope.uv());
        names.alias("gl_FragCoord", "vec4(" + scope.uv() + " * " + scope.resolution() + ", 0.5, 1.0)");
    }

    /** Whether a parameter has a texture is part of the shader anyway, so a branch on that is compiled out. */
    private void let(String name, Formula formula) {
        if (formula.onlyAsks("varies")) {
            double answer = new StepNumbers(step, 0, value -> 0).named(name);
            names.constant("float", name, Double.toString(answer));
        } else {
            names.number("float", name, Dependency.LET, now -> now.numbers(step).named(name));
        }
    }

    private void parameter(Param param) {
        switch (param.type()) {
            case INPUT, IMAGE -> inputs.input(param);
            case GRADIENT, CURVE -> table(param);
            case LUT -> colorTable(param);
            case FLOAT -> variable(param, "float");
            case VEC2, COUNT -> variable(param, "vec2");
            case VEC3 -> variable(param, "vec3");
            case COLOR -> variable(param, "vec4");
            case BOOL -> whole(param, "bool", true);
            case ENUM -> whole(param, "int", true);
            case INT -> whole(param, "int", param.is(Param.Trait.SPECIALIZE));
            case STRING, FONT, MATERIAL, ANY -> {}
        }
    }

    private void whole(Param param, String type, boolean mayCompileIn) {
        if (mayCompileIn && step.value(param.name()) instanceof Num) {
            int number = (int) new StepNumbers(step, 0, value -> ((Num) value).value()).of(param)[0];
            names.constant(
                    type, param.name(), type.equals("bool") ? Boolean.toString(number != 0) : Integer.toString(number));
        } else {
            variable(param, type);
        }
    }

    private void variable(Param param, String type) {
        Value value = step.value(param.name());
        if (!value.holdsTextures()) {
            names.uniform(
                    type,
                    param.name(),
                    Dependency.PARAMETER,
                    now -> now.numbers(step).reduced(param));
        } else if (names.wants(param.name())) {
            names.scope.assign(type, names.variable(param.name()), perPixel(param, type, value));
        }
    }

    private String perPixel(Param param, String type, Value value) {
        if (value instanceof PlannedTexture texture) {
            return type.equals("float") ? luma(texture) : type + "(" + inputs.here(texture) + ")";
        }
        String numbers = names.hidden(
                type,
                param.name(),
                Dependency.PARAMETER,
                now -> now.numbers(step).reduced(param));
        List<Value> parts = value.parts();
        Map<PlannedTexture, String> lumas = new HashMap<>();
        return IntStream.range(0, parts.size())
                .mapToObj(i -> parts.get(i) instanceof PlannedTexture texture
                        ? lumas.computeIfAbsent(texture, this::luma)
                        : numbers + "[" + i + "]")
                .collect(Collectors.joining(", ", type + "(", ")"));
    }

    private String luma(PlannedTexture texture) {
        return "dot(" + inputs.here(texture) + ".rgb, " + LUMA + ")";
    }

    private void colorTable(Param param) {
        if (names.wants(param.name()) && step.value(param.name()) instanceof ColorTable table) {
            String sampler = names.builder.add(new Sampler(
                    new SamplerSource.Made(now -> new Upload(table.digest(), table::pixels)),
                    new Sampler.Mode("clamp", true, false)));
            names.builder.require(LUT_GLSL);
            names.function("vec3", param.name(), "vec3 tg_color", "tg_lut(" + sampler + ", tg_color)");
        }
    }

    private void table(Param param) {
        if (names.wants(param.name())) {
            String sampler = names.builder.add(new Sampler(
                    new SamplerSource.Made(now -> new StepArguments(step, now).table(param)), Sampler.Mode.TABLE));
            String entry = "textureLod(" + sampler + ", vec2((tg_t * " + (Tables.ENTRIES - 1) + ".0 + 0.5) / "
                    + Tables.ENTRIES + ".0, 0.5), 0.0)";
            boolean curve = param.type() == ParamType.CURVE;
            names.function(curve ? "float" : "vec4", param.name(), "float tg_t", curve ? entry + ".r" : entry);
        }
    }
}
