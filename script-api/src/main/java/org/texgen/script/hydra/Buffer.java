package org.texgen.script.hydra;

import java.net.URL;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.texgen.core.graph.Node;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Str;
import org.texgen.core.value.Value;
import org.texgen.script.runtime.ValueFormatter;

/** One of the outputs o0 to o3, or of the sources s0 to s3. */
final class Buffer extends SketchObject {
    static final int COUNT = 4;

    private static final String FILES = "; s0.initImage takes a local file";
    private static final Map<String, String> UNAVAILABLE = Map.of(
            "initVideo", "texgen has no video source" + FILES,
            "initCam", "texgen has no camera source" + FILES,
            "initScreen", "texgen has no screen source" + FILES,
            "initStream", "texgen receives no streams" + FILES,
            "initCanvas", "there is no canvas to draw on; s0.init({ src: texgen.text('hello') }) takes any texture");
    private static final Pattern URL = Pattern.compile("(?is)([a-z][a-z0-9+.-]*://|//|data:|blob:).*");

    private final Sketch sketch;
    private final boolean output;
    private final int index;

    Buffer(Sketch sketch, boolean output, int index) {
        super(sketch.realm);
        this.sketch = sketch;
        this.output = output;
        this.index = index;
    }

    Argument argument() {
        return output ? new Argument.Output(index) : new Argument.Source(index);
    }

    /** The index of the output that a call names, if it has an argument. */
    static OptionalInt outputAmong(List<org.graalvm.polyglot.Value> given, String function) {
        if (given.isEmpty() || given.get(0).isNull()) {
            return OptionalInt.empty();
        } else if (given.get(0).isProxyObject()
                && given.get(0).asProxyObject() instanceof Buffer buffer
                && buffer.output) {
            return OptionalInt.of(buffer.index);
        }
        throw new UserError(function + " needs one of o0 to o3, not " + ValueFormatter.of(given.get(0)));
    }

    @Override
    Collection<String> names() {
        return output ? List.of() : List.of("initImage", "init", "clear");
    }

    @Override
    boolean has(String name) {
        return names().contains(name) || (!output && UNAVAILABLE.containsKey(name));
    }

    @Override
    Value member(String name) {
        return SketchFunction.action(realm, name, given -> {
            Value first = given.isEmpty()
                    ? Nullish.UNDEFINED
                    : realm.tryToJava(given.get(0)).orElse(Nullish.NULL);
            sketch.setSource(
                    index,
                    switch (name) {
                        case "initImage" -> image(first);
                        case "init" -> texture(first);
                        case "clear" -> null;
                        default -> throw new UserError(name + ": " + UNAVAILABLE.get(name));
                    });
        });
    }

    private Node image(Value path) {
        if (path instanceof Str text && URL.matcher(text.text()).matches()) {
            throw new UserError("initImage takes no URL. Save the picture beside the sketch, and give its file's name");
        }
        return (Node) realm.bindings().call(sketch.api("image"), List.of(path));
    }

    private static Node texture(Value options) {
        if (options instanceof Fields fields && fields.get("src") instanceof Node texture) {
            return texture;
        }
        throw new UserError(
                "init needs { src: texture } with a texture of texgen, as there are no canvases or elements" + FILES);
    }

    @Override
    String missingMemberMessage(String name) {
        return Chain.isMethod(sketch, name)
                ? describe() + " is no chain; write src(" + describe() + ")." + name
                : super.missingMemberMessage(name);
    }

    @Override
    public Value asArgument() {
        return sketch.texture(argument());
    }

    @Override
    public String describe() {
        return (output ? "o" : "s") + index;
    }
}
