package org.texgen.script.binding;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.texgen.core.graph.FeedbackLoop;
import org.texgen.core.graph.PreviousFrame;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Str;
import org.texgen.core.value.Value;
import org.texgen.script.module.CallSite;
import org.texgen.script.runtime.Execution;
import org.texgen.script.runtime.JsFunction;
import org.texgen.script.runtime.Realm;

/**
 * The global names of the API. A function that is written in Java is one line of {@link #functions}. Its types and help
 * are in {@code language.d.ts}, and a test names any global that lacks them.
 */
final class Globals {
    private Globals() {}

    static Map<String, Value> of(RealmBindings bindings) {
        Map<String, Value> globals = new HashMap<>(new SignalFunctions(bindings.environment()).globals());
        globals.putAll(bindings.builtins().globals());
        functions(bindings).forEach(function -> globals.put(function.name(), function));
        return globals;
    }

    private static Stream<NativeFunction> functions(RealmBindings bindings) {
        DefinitionFunctions define = new DefinitionFunctions(bindings);
        return Stream.concat(
                Solids.globals(bindings),
                Stream.of(
                        NativeFunction.of("show", 1, arguments -> show(bindings, arguments.get(0))),
                        NativeFunction.of("feedback", 1, arguments -> feedback(arguments.get(0))),
                        NativeFunction.of("loadHydra", 1, arguments -> loadHydra(bindings, arguments.get(0))),
                        NativeFunction.of("filter", 2, arguments -> define.filter(arguments.get(0), arguments.get(1))),
                        NativeFunction.of("loadFilter", 1, arguments -> define.loadFilter(arguments.get(0))),
                        NativeFunction.of(
                                "subroutine",
                                3,
                                arguments -> define.subroutine(arguments.get(0), arguments.get(1), arguments.get(2)))));
    }

    static Value show(RealmBindings bindings, Value value) {
        Execution execution = Execution.current();
        execution.requireOutsideFunction("show");
        Value picture = Pictures.isPicture(value) ? value : Pictures.requireTexture(value, "show needs");
        if (bindings.runtime().modules().hasNoImports() || isCalledFromMain(bindings.realm())) {
            execution.show(picture);
        }
        return picture;
    }

    /** The outermost call decides, so that an import's helper can show for the script that calls it. */
    private static boolean isCalledFromMain(Realm realm) {
        List<CallSite> stack = realm.stack();
        return stack.isEmpty() || stack.get(stack.size() - 1).module().main();
    }

    private static Value loadHydra(RealmBindings bindings, Value path) {
        if (!(path instanceof Str word)) {
            throw new UserError("loadHydra needs a path, not " + path.describe());
        }
        Execution.current().requireOutsideFunction("loadHydra");
        Execution.current().requireOutsideDryRun();
        return bindings.environment()
                .loadSketch(SourceFiles.resolve(bindings.realm().callerFolder(), word.text()));
    }

    private static Value feedback(Value argument) {
        JsFunction function =
                JsFunction.of(argument, "feedback needs a function, as in previous => previous.zoom(1.01)");
        FeedbackLoop loop = Execution.current().scope().nextLoop();
        return loop.close(Pictures.requireTexture(
                function.apply(List.of(new PreviousFrame(loop))), "the function of a feedback must return"));
    }
}
