package org.texgen.script.binding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.texgen.core.value.Fields;
import org.texgen.script.Script;
import org.texgen.script.describe.ApiCatalog;
import org.texgen.script.runtime.ScriptRuntime;

/** What is written in Java and what is declared for help and types must be the same names. */
class DeclarationsTest {
    private static final Script SCRIPT = Script.forReference();
    private static final ApiCatalog CATALOG = new ApiCatalog(SCRIPT);

    @AfterAll
    static void close() {
        SCRIPT.close();
    }

    private static RealmBindings bindings() {
        ScriptEnvironment environment = new ScriptEnvironment(
                new ScriptRuntime((line, problem) -> {}, Script.DEFAULT_TIME_LIMIT),
                (texture, depth) -> {
                    throw new UnsupportedOperationException();
                },
                (picture, path, options, realm, builtins) -> {},
                sketch -> {
                    throw new UnsupportedOperationException();
                });
        return new RealmBindings(environment, new OperatorTable(environment.builtins(), false), GuestLanguage.NONE);
    }

    @Test
    void everyGlobalIsDeclared() {
        assertThat(bindings().globals().keySet())
                .as("each global needs an entry in language.d.ts or signals.json")
                .contains("show", "lfo", "terrain")
                .isSubsetOf(CATALOG.globals());
    }

    @Test
    void everyMethodIsDeclared() {
        RealmBindings bindings = bindings();
        Set<String> methods = new TextureMethods(bindings, bindings.builtins().texture("noise")).names();
        methods.addAll(new TextureMethods(bindings, Fields.EMPTY).names());
        methods.removeAll(bindings.builtins().names());
        assertThat(methods)
                .contains("pixel", "view")
                .allSatisfy(name -> assertThat(CATALOG.names())
                        .as("%s needs an entry in language.d.ts", name)
                        .containsAnyOf("texture." + name, "material." + name));
    }

    @Test
    void everyDeclaredSignalIsBound() {
        assertThat(SignalSignatures.names()).contains("lfo", "midi.cc").allSatisfy(name -> {
            String expression = "typeof " + name.replace(SignalSignatures.METHOD, "time.");
            assertThat(SCRIPT.evaluate(expression, "test").text())
                    .as("%s of signals.json needs a function in SignalFunctions or DeviceSignals", name)
                    .isEqualTo("'function'");
        });
    }
}
