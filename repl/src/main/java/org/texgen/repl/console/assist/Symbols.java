package org.texgen.repl.console.assist;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.texgen.core.value.Value;
import org.texgen.script.syntax.JsToken;

/** The names that can be typed in one language. It evaluates nothing, so a key never runs the user's code. */
interface Symbols {

    Set<String> globals();

    /** Whether the name is the language's, in any place. */
    boolean isApi(String name);

    /** What may follow the expression that ends at an index and a dot, and starts with a prefix in any case. */
    Set<String> members(List<JsToken> tokens, int last, String prefix);

    /** What the name at an index stands for, given what precedes it. */
    Optional<SymbolIndex.Symbol> meaning(List<JsToken> tokens, int at);

    /** The value of the expression that ends at an index, where a variable holds it. */
    Optional<Value> valueAt(List<JsToken> tokens, int last);
}
