package org.texgen.script.hydra;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.texgen.core.operator.Signature;
import org.texgen.core.source.NameHints;
import org.texgen.core.value.Value;
import org.texgen.script.runtime.Execution;

/** A source and the calls after it. A method appends to it, and gives it back. */
final class Chain extends SketchObject {
    static final String DESCRIPTION = "a chain, which .out() shows";
    private static final String OUT = "out";
    private static final String SUM = "sum";

    private final Sketch sketch;
    private final List<Link> links = new ArrayList<>();

    Chain(Sketch sketch, Link source) {
        super(sketch.realm);
        this.sketch = sketch;
        append(source);
    }

    /** Whether Hydra's chains have such a method. */
    static boolean isMethod(Sketch sketch, String name) {
        return name.equals(OUT) || name.equals(SUM) || sketch.functions().has(name, false);
    }

    List<Link> links() {
        return Collections.unmodifiableList(links);
    }

    private Chain append(Link link) {
        Execution.current().countNode();
        links.add(link);
        return this;
    }

    @Override
    Collection<String> names() {
        Set<String> names = sketch.functions().names(false);
        names.add(OUT);
        return names;
    }

    @Override
    boolean has(String name) {
        return isMethod(sketch, name)
                || realm.bindings()
                        .signatureNamed(name)
                        .filter(Signature::isMethod)
                        .isPresent();
    }

    @Override
    Value member(String name) {
        return name.equals(OUT)
                ? SketchFunction.action(realm, name, given -> sketch.out(this, given))
                : new SketchFunction(realm, name, given -> append(link(name, given)));
    }

    private Link link(String name, List<org.graalvm.polyglot.Value> given) {
        return sketch.functions()
                .find(name, false)
                .map(function -> sketch.calls.link(function, given))
                .orElseGet(() -> name.equals(SUM)
                        ? sketch.calls.wrong(
                                name, "sum compiles neither in Hydra nor here; r, g, b and a pick a channel")
                        : sketch.calls.operator(name, given));
    }

    @Override
    String missingMemberMessage(String name) {
        return sketch.functions().has(name, true)
                ? name + " starts a chain, so it is no method. Pass it to one, as in .add(" + name + "())"
                : "a chain has no method '" + name + "'" + NameHints.suggestion(name, names());
    }

    @Override
    public Value asArgument() {
        return sketch.texture(new Argument.Nested(Program.of(this)));
    }

    @Override
    public String describe() {
        return DESCRIPTION;
    }
}
