package org.texgen.core.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.texgen.core.graph.GraphWalk;
import org.texgen.core.signal.ComputedSignal;
import org.texgen.core.signal.DeviceSignal;
import org.texgen.core.signal.FunctionSignal;
import org.texgen.core.signal.Generators;
import org.texgen.core.signal.IntegratedSignal;
import org.texgen.core.signal.Knob;
import org.texgen.core.signal.Moment;
import org.texgen.core.signal.Signal;
import org.texgen.core.signal.Tick;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Texture;
import org.texgen.core.value.Value;

/** Compiles signals to statements, each of which is written once however often it is read. */
final class SignalWriter {
    static final String TIME = "tg_seconds";

    /** What {@code frame} counts by, as in a render with no {@code --fps}. */
    static final double FRAMES_A_SECOND = 60;

    final StringBuilder statements = new StringBuilder();

    private final Inputs inputs;
    private final UnaryOperator<String> colorKnob;
    private final Map<Digest, String> known = new HashMap<>();
    private final Map<String, String> declared = new HashMap<>();
    private int variables;

    /** Makes a writer. {@code colorKnob} gives the sRGB colour of such a uniform. */
    SignalWriter(Inputs inputs, UnaryOperator<String> colorKnob) {
        this.inputs = inputs;
        this.colorKnob = colorKnob;
    }

    /** Whether a number in the value can change while the shader runs. */
    static boolean isLive(Value value) {
        return value instanceof Signal
                ? value.moves() || value.hasKnob()
                : !(value instanceof Texture) && value.parts().stream().anyMatch(SignalWriter::isLive);
    }

    /** An operand of type float. */
    String number(Value value) {
        if (!isLive(value)) {
            return Glsl.number(Moment.start().number(value));
        }
        String text = known.get(value.digest());
        if (text == null) {
            text = compile(value);
            known.put(value.digest(), text);
        }
        return text;
    }

    private String compile(Value signal) {
        if (signal instanceof FunctionSignal function) {
            throw new UserError(
                    "a function can't go into a shader. Write it with signals, as in time.mul(2).sin()",
                    function.function().location());
        } else if (signal instanceof Knob knob && isLive(knob.value())) {
            return number(knob.value());
        } else if (signal instanceof Knob knob) {
            String uniform = inputs.of(knob);
            return (inputs.isColor(knob) ? colorKnob.apply(uniform) : uniform) + KnobComponents.swizzle(knob.name());
        } else if (signal instanceof IntegratedSignal clock) {
            return number(clock.asProduct());
        } else if (signal instanceof DeviceSignal device) {
            return inputs.of(device);
        } else if (signal instanceof ComputedSignal computed) {
            return computed == ComputedSignal.TIME ? TIME : variable(computed.name(), rule(computed));
        }
        return unsmoothed(signal.parts().get(0));
    }

    private String unsmoothed(Value source) {
        boolean followsTime = GraphWalk.<Value>childrenFirst(List.of(source), Value::parts).stream()
                .anyMatch(part -> part instanceof ComputedSignal && part.parts().isEmpty());
        if (followsTime) {
            throw new UserError("'smooth' can't go into a shader, which keeps nothing of the frame before");
        }
        inputs.warnings.add("'smooth' is left out, so the program that sets the uniforms has to smooth them");
        return number(source);
    }

    /** Declares a float with that value, unless there is one. */
    String variable(String kind, String expression) {
        return declared.computeIfAbsent(expression, key -> newVariable(kind, expression));
    }

    private String newVariable(String kind, String expression) {
        String name = "tg_" + kind + ++variables;
        statements.append("float " + name + " = " + expression + ";\n");
        return name;
    }

    private String rule(ComputedSignal signal) {
        List<String> n = signal.parts().stream().map(this::number).toList();
        return switch (signal.name()) {
            case "beat" -> TIME + " * " + Glsl.number(Tick.DEFAULT_BPM / 60);
            case "frame" -> "max(tg_round(" + TIME + " * " + FRAMES_A_SECOND + "), 0.0)";
            case "add" -> String.join(" + ", n);
            case "sub" -> String.join(" - ", n);
            case "mul" -> String.join(" * ", n);
            case "abs", "floor", "fract", "sin", "cos", "min", "max" -> Glsl.call(signal.name(), n);
            case "round", "div", "mod", "pow", "step", "ease", "clamp", "range" -> Glsl.call("tg_" + signal.name(), n);
            case "lfo" -> wave(signal.parts().get(2), n);
            case "seq" -> sequence(n);
            case "keys" -> keyframes(n);
            default -> throw new UserError("the signal '" + signal.name() + "' can't go into a shader");
        };
    }

    private static String wave(Value shape, List<String> n) {
        String cycles = n.get(0) + " * " + n.get(1) + " + " + n.get(3);
        String name =
                Generators.WAVES.get(Math.floorMod(Math.round(Moment.start().number(shape)), Generators.WAVES.size()));
        return isLive(shape) || name.equals("random")
                ? Glsl.call("tg_wave", List.of(cycles, n.get(2), n.get(4)))
                : "tg_" + name + "(" + cycles + ")";
    }

    private String sequence(List<String> n) {
        List<String> values = n.subList(3, n.size());
        // A frame that falls on a beat must not miss it by rounding.
        String position = variable("position", n.get(0) + " * " + n.get(1) + " + 1e-5");
        String list = "tg_values" + ++variables;
        statements.append("float " + list + "[" + values.size() + "] = " + Glsl.call("float[]", values) + ";\n");
        String item = list + "[int(tg_option(floor(" + position + ")%s, " + values.size() + ".0))]";
        return "mix(%s, %s, tg_glide(%s, %s))"
                .formatted(item.formatted(""), item.formatted(" + 1.0"), position, n.get(2));
    }

    private String keyframes(List<String> n) {
        int last = n.size() - 3;
        String span = "(" + n.get(last) + " - " + n.get(2) + ")";
        String time = variable(
                "time",
                "%2$s != 0.0 ? %3$s + tg_mod(%1$s - %3$s, %4$s) : %1$s".formatted(n.get(0), n.get(1), n.get(2), span));
        String value = newVariable("key", n.get(3));
        for (int to = 5; to <= last; to += 3) {
            String start = n.get(to - 3);
            String eased = start.equals(n.get(to))
                    ? "1.0"
                    : "tg_ease((%1$s - %2$s) / (%3$s - %2$s), %4$s)".formatted(time, start, n.get(to), n.get(to + 2));
            statements.append("if (%s >= %s) %s = mix(%s, %s, %s);\n"
                    .formatted(time, start, value, n.get(to - 2), n.get(to + 1), eased));
        }
        return value;
    }
}
