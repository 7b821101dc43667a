package org.texgen.script.binding;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.texgen.core.operator.Signature;
import org.texgen.core.source.UserError;

/** The operators that a realm's code has defined, and so which one a method's name means. */
final class OperatorTable {
    private final Builtins builtins;
    private final boolean library;

    /** For each name, the latest definition in each file. */
    private final Map<String, Map<String, Operator>> byName = new LinkedHashMap<>();

    private boolean redefinitionAllowed;

    OperatorTable(Builtins builtins, boolean library) {
        this.builtins = builtins;
        this.library = library;
    }

    /** From now on a definition replaces all of its name, as in the REPL. */
    synchronized void allowRedefinition() {
        redefinitionAllowed = true;
    }

    /** Says whether the operator took the name. In the library, a built-in keeps it. */
    synchronized boolean add(Operator operator, String file) {
        String name = operator.signature().name();
        if (library && builtins.names().contains(name)) {
            return false;
        }
        if (redefinitionAllowed) {
            byName.remove(name);
        }
        byName.computeIfAbsent(name, key -> new LinkedHashMap<>()).put(file, operator);
        return true;
    }

    synchronized List<Operator> all() {
        return byName.values().stream()
                .flatMap(files -> files.values().stream())
                .toList();
    }

    List<Signature> signatures() {
        return all().stream().map(Operator::signature).toList();
    }

    synchronized boolean has(String name) {
        return byName.containsKey(name);
    }

    synchronized boolean hasMove(String name) {
        return byName.getOrDefault(name, Map.of()).values().stream().anyMatch(Move.class::isInstance);
    }

    synchronized Set<String> names() {
        return Set.copyOf(byName.keySet());
    }

    /** The definition that a method of that name calls. */
    synchronized Operator method(String name) {
        Map<String, Operator> files = requireNonNull(byName.get(name));
        if (files.size() > 1) {
            throw new UserError("the method '" + name + "' is ambiguous: " + String.join(" and ", files.keySet())
                    + " both define it. Import the one that you mean, and call it as a function");
        }
        return files.values().iterator().next();
    }
}
