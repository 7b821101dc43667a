package org.texgen.core.export;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texgen.core.lookup.Lookup;
import org.texgen.core.lookup.Lookups;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.Formula;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.ParamType;
import org.texgen.core.plan.Step;
import org.texgen.core.shader.Dependency;
import org.texgen.core.shader.PassContext;
import org.texgen.core.shader.Shader;
import org.texgen.core.shader.Uniforms;
import org.texgen.core.signal.ComputedSignal;
import org.texgen.core.signal.DeviceChannel;
import org.texgen.core.signal.DeviceSignal;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Value;

/** Replaces what texgen hands to a shader for each pass with constants, and with variables that the shader works out. */
final class NumberWriter {
    private static final List<String> SOUNDS =
            List.of("tg_spectrum", "tg_waveform", "tg_amplitudes", "tg_frequencyData", "tg_timeDomainData");

    final StringBuilder declarations = new StringBuilder();

    private final Shader shader;
    private final PassContext start;
    private final SignalWriter signals;
    private final Inputs inputs;

    NumberWriter(Shader shader, PassContext start, SignalWriter signals, Inputs inputs) {
        this.shader = shader;
        this.start = start;
        this.signals = signals;
        this.inputs = inputs;
    }

    void write() {
        List<Step> steps = shader.draw().steps();
        for (int i = 0; i < steps.size(); i++) {
            String prefix = Shader.prefixOf(i);
            Step step = steps.get(i);
            atSite(step, () -> {
                checkLookups(step);
                tables(step, prefix);
            });
        }
        for (Uniforms.Member member : shader.uniforms().members()) {
            shader.ownerOf(member.name())
                    .ifPresent(
                            owner -> atSite(owner.getKey(), () -> declare(member, owner.getKey(), owner.getValue())));
        }
    }

    private static void atSite(Step step, Runnable work) {
        try {
            work.run();
        } catch (UserError e) {
            throw e.orAt(SingleDraw.siteOf(step));
        }
    }

    /** Declares a global variable, which gets its value along with the signals. */
    String variable(String type, String name, String expression) {
        declarations.append(type + " " + name + ";\n");
        signals.statements.append(name + " = " + expression + ";\n");
        return name;
    }

    private void tables(Step step, String prefix) {
        for (Param param : step.filter().signature().params()) {
            if ((param.type() == ParamType.GRADIENT || param.type() == ParamType.CURVE)
                    && step.filter().code().mentions(param.name())) {
                String function = new TableWriter(this, signals, inputs).function(prefix + param.name(), step, param);
                declarations.append(function);
            }
        }
    }

    /** What Java makes of a step's parameters is made once. */
    private void checkLookups(Step step) {
        Filter filter = step.filter();
        if (filter.lookupNeeds(Lookup.Need.SOUND) || SOUNDS.stream().anyMatch(filter.code()::mentions)) {
            throw new UserError("'" + filter.name() + "' draws the sound itself, which a shader does not get");
        }
        boolean seeded = filter.lookupNeeds(Lookup.Need.SEED)
                || Lookups.RANDOMS.stream().anyMatch(random -> filter.code().mentions(random.name()));
        for (Param param : filter.signature().params()) {
            Value value = step.value(param.name());
            if (SignalWriter.isLive(value)
                    && (filter.lookupNeeds(Lookup.Need.PARAMETERS)
                            || (seeded && param.name().equals("seed")))) {
                if (value.moves()) {
                    throw new UserError("'" + param.name() + "' of '" + filter.name() + "' can't move in a shader");
                }
                inputs.fix(value, "the table of '" + filter.name() + "'");
            }
        }
    }

    private void declare(Uniforms.Member member, Step step, String name) {
        String type = member.type();
        String varying = varying(member, step, name);
        if (varying != null) {
            variable(type, member.name(), varying);
        } else {
            String value = member.dependency() == Dependency.PARAMETER
                    ? new ParameterWriter(step, signals).constant(parameter(step, name), type)
                    : Glsl.value(type, member.value().apply(start));
            declarations.append("const " + type + " " + member.name() + " = " + value + ";\n");
        }
    }

    /** The expression of a uniform, unless it is constant. */
    private @Nullable String varying(Uniforms.Member member, Step step, String name) {
        ParameterWriter parameters = new ParameterWriter(step, signals);
        return switch (member.dependency()) {
            case PARAMETER -> {
                Param param = parameter(step, name);
                yield parameters.varies(param) ? parameters.expression(param, member.type()) : null;
            }
            case LET -> {
                Formula let = requireNonNull(step.filter().lets().get(name));
                yield parameters.varies(let) ? parameters.formula(let) : null;
            }
            case PICTURE_SIZE -> "tg_resolution";
            case PIXEL_SIZE -> "1.0 / tg_resolution";
            case TIME -> SignalWriter.TIME;
            case TIME_DELTA -> Glsl.number(1 / SignalWriter.FRAMES_A_SECOND);
            case FRAME -> "int(" + signals.number(ComputedSignal.FRAME) + ")";
            case DATE -> "vec4(2000.0, 1.0, 1.0, " + SignalWriter.TIME + ")";
            case MOUSE -> Glsl.call("vec2", List.of(mouse(DeviceChannel.Mouse.X), mouse(DeviceChannel.Mouse.Y)));
            case DRAG -> {
                inputs.warnings.add("'" + step.filter().name() + "' sees no drag of the mouse, as in a render");
                yield null;
            }
            // A seed that moves has been refused, and an exported step has one pass.
            case SEED, PASS, IMAGE_SIZE -> null;
            case SOLID_VIEW -> throw new IllegalStateException("a solid's view is always stored");
        };
    }

    private static Param parameter(Step step, String name) {
        return step.filter().signature().param(name).orElseThrow();
    }

    private String mouse(DeviceChannel.Mouse axis) {
        return signals.number(new DeviceSignal(axis, 0.5));
    }
}
