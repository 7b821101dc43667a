package org.texgen.script.hydra;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Node;
import org.texgen.core.image.Size;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Value;
import org.texgen.script.binding.GuestLanguage;
import org.texgen.script.binding.Namespace;
import org.texgen.script.runtime.Realm;

/** The global names of a sketch, but for its {@link Variables}. */
public final class SketchGlobals implements GuestLanguage {
    /** Those of texgen that need no {@code texgen.} before them. */
    public static final Set<String> SIGNALS = Set.of("knob", "lfo", "seq", "keys", "beat", "midi", "audio");

    private static final Map<String, String> HINTS = Map.of(
            "document navigator screencap vidRecorder hydraSynth pb",
            "there is no web page here; :save writes a picture, :record a video, and texgen.text() draws words",
            "P5 p5 THREE",
            "there are no browser libraries here; draw with texgen's operators, as in src(texgen.circle())",
            "loadScript fetch require XMLHttpRequest WebSocket",
            "nothing is loaded from the network; paste a library's setFunction calls into the sketch",
            "setTimeout setInterval clearTimeout clearInterval requestAnimationFrame",
            "there are no timers; update = dt => { ... } runs in each frame");

    private final Sketch sketch;
    private Map<String, Value> api = Map.of();

    SketchGlobals(Sketch sketch) {
        this.sketch = sketch;
    }

    /** One of texgen's globals. */
    Value api(String name) {
        return requireNonNull(api.get(name));
    }

    @Override
    public Map<String, Value> globals(Map<String, Value> texgen) {
        api = texgen;
        Realm realm = sketch.realm;
        Map<String, Value> globals =
                new HashMap<>(Map.of("texgen", new Namespace("texgen", texgen), "mouse", sketch.mouse));
        SIGNALS.forEach(name -> globals.put(name, api(name)));
        sketch.functions().names(true).forEach(name -> globals.put(name, source(name)));
        AudioLevels audio = new AudioLevels(realm, sketch.variables);
        globals.put("a", audio);
        IntStream.range(0, AudioLevels.FIRST_BINS).forEach(bin -> globals.put("a" + bin, audio.bandFunction(bin)));
        for (int i = 0; i < Buffer.COUNT; i++) {
            globals.put("o" + i, new Buffer(sketch, true, i));
            globals.put("s" + i, new Buffer(sketch, false, i));
        }
        globals.put(
                "prev",
                new SketchFunction(
                        realm, "prev", none -> new Chain(sketch, sketch.calls.source(new Argument.Previous()))));
        globals.put(
                "render",
                SketchFunction.action(realm, "render", given -> sketch.show(Buffer.outputAmong(given, "render"))));
        globals.put("hush", SketchFunction.action(realm, "hush", none -> sketch.hush()));
        globals.put("setResolution", SketchFunction.action(realm, "setResolution", this::setResolution));
        globals.put("setFunction", SketchFunction.action(realm, "setFunction", this::setFunction));
        return globals;
    }

    private Value source(String name) {
        // Hydra's osc hides texgen's, whose members it gets.
        Map<String, Value> members = api.get(name) instanceof Namespace hidden ? hidden.members() : Map.of();
        return new SketchFunction(
                sketch.realm,
                name,
                members,
                given -> new Chain(
                        sketch,
                        sketch.calls.link(sketch.functions().find(name, true).orElseThrow(), given)));
    }

    private void setResolution(List<org.graalvm.polyglot.Value> given) {
        long width = (long) SketchFunction.number(given, 0, "setResolution", 0);
        long height = (long) SketchFunction.number(given, 1, "setResolution", 0);
        if (Math.min(width, height) < 1 || Math.max(width, height) > Size.LONGEST_SIDE) {
            throw new UserError("setResolution needs a width and a height from 1 to " + Size.LONGEST_SIDE);
        }
        sketch.setResolution(new Size((int) width, (int) height));
    }

    private void setFunction(List<org.graalvm.polyglot.Value> given) {
        try {
            HydraFunction function = new SketchGlsl(sketch.realm)
                    .function(given.isEmpty() ? Nullish.UNDEFINED : sketch.realm.toJava(given.get(0)));
            sketch.functions().set(function);
            if (function.startsChain()) {
                sketch.realm.setGlobal(function.name(), source(function.name()));
            }
        } catch (UserError mistake) {
            throw mistake.within("setFunction");
        }
    }

    @Override
    public @Nullable Value textureMethod(Node texture, String name) {
        return Chain.isMethod(sketch, name)
                ? new Chain(sketch, sketch.calls.source(new Argument.Plain(texture))).member(name)
                : null;
    }

    @Override
    public String hintForUnknown(String name) {
        return HINTS.entrySet().stream()
                .filter(hint -> List.of(hint.getKey().split(" ")).contains(name))
                .map(hint -> "; " + hint.getValue())
                .findFirst()
                .orElseGet(() -> Chain.isMethod(sketch, name) && name.length() > 1
                        ? "; it is a method, as in osc()." + name + "()"
                        : api.containsKey(name) ? "; in a sketch, write texgen." + name : "");
    }
}
