package org.texgen.core.export.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.texgen.core.glsl.LexemeCursor;

/** What some GLSL declares at its top level. A later function replaces an earlier one with the same parameters. */
final class Declarations {
    private static final Set<String> QUALIFIERS = Set.of("const", "uniform", "in", "out", "inout");

    /**
     * A variable, a parameter or a member of a struct.
     *
     * @param length what stands between an array's brackets
     * @param value its initialiser, or nothing
     */
    record Variable(Set<String> qualifiers, String type, Word name, List<Word> length, List<Word> value) {}

    /** {@code head} has the function's name and the type that it returns. */
    record Function(Variable head, List<Variable> parameters, List<Word> body) {
        List<String> types() {
            return parameters.stream().map(Variable::type).toList();
        }
    }

    final Map<String, Variable> variables = new HashMap<>();
    final Map<String, List<Function>> functions = new HashMap<>();
    final Map<String, List<Variable>> structs = new HashMap<>();

    /** The assignments that give global variables their first values. GLSL ES takes only constants there. */
    final List<Word> initialisers = new ArrayList<>();

    Declarations(List<Word> words) {
        for (LexemeCursor<Word> cursor = Word.cursor(words); !cursor.atEnd(); ) {
            if (cursor.at(";") || cursor.at("precision")) {
                cursor.until(";");
                cursor.next();
            } else if (cursor.at("struct")) {
                struct(cursor).forEach(this::addGlobal);
            } else {
                Head head = Head.read(cursor);
                if (cursor.peek(1).is("(")) {
                    function(head, cursor);
                } else {
                    head.variables(cursor).forEach(this::addGlobal);
                }
            }
        }
    }

    boolean declares(String name) {
        return variables.containsKey(name) || functions.containsKey(name) || structs.containsKey(name);
    }

    /** Reads a struct, and gives the variables that are declared along with it. */
    List<Variable> struct(LexemeCursor<Word> cursor) {
        cursor.expect("struct");
        String name = cursor.next().text();
        List<Variable> members = new ArrayList<>();
        for (LexemeCursor<Word> inside = Word.cursor(cursor.between("{", "}")); !inside.atEnd(); ) {
            members.addAll(Head.read(inside).variables(inside));
        }
        structs.put(name, members);
        return cursor.take(";") ? List.of() : new Head(Set.of(), name, List.of()).variables(cursor);
    }

    private void addGlobal(Variable variable) {
        Word name = variable.name;
        variables.put(name.text(), variable);
        if (!variable.value.isEmpty() && !variable.qualifiers.contains("const")) {
            initialisers.addAll(List.of(name, name.saying("=")));
            initialisers.addAll(variable.value);
            initialisers.add(name.saying(";"));
        }
    }

    private void function(Head head, LexemeCursor<Word> cursor) {
        Variable result = head.variable(cursor);
        List<Word> inside = cursor.between("(", ")");
        if (cursor.take(";")) {
            return;
        }
        List<Variable> parameters = new ArrayList<>();
        for (LexemeCursor<Word> list = Word.cursor(inside); !list.atEnd() && !list.take("void"); list.take(",")) {
            parameters.add(Head.read(list).variable(list));
        }
        Function function = new Function(result, parameters, cursor.between("{", "}"));
        List<Function> overloads = functions.computeIfAbsent(result.name.text(), name -> new ArrayList<>());
        overloads.removeIf(other -> other.types().equals(function.types()));
        overloads.add(function);
    }

    /** What stands before the names of a declaration. */
    record Head(Set<String> qualifiers, String type, List<Word> length) {
        static Head read(LexemeCursor<Word> cursor) {
            List<String> qualifiers = new ArrayList<>();
            while (QUALIFIERS.contains(cursor.peek().text())) {
                qualifiers.add(cursor.next().text());
            }
            String type = cursor.next().text().replaceFirst("^mat(.)x\\1$", "mat$1");
            return new Head(Set.copyOf(qualifiers), type, List.of()).withBrackets(cursor);
        }

        private Head withBrackets(LexemeCursor<Word> cursor) {
            if (!cursor.at("[")) {
                return this;
            }
            List<Word> inside = cursor.between("[", "]");
            String text = inside.stream().map(Word::text).collect(Collectors.joining());
            return new Head(qualifiers, type + "[" + text + "]", inside);
        }

        private Variable variable(LexemeCursor<Word> cursor) {
            Word name = cursor.next();
            if (!name.isName()) {
                throw name.mistake("expected a name before '" + name.text() + "'");
            }
            Head own = withBrackets(cursor);
            return new Variable(
                    qualifiers, own.type, name, own.length, cursor.take("=") ? cursor.until(",", ";") : List.of());
        }

        /** Reads up to and with the semicolon. */
        List<Variable> variables(LexemeCursor<Word> cursor) {
            List<Variable> all = new ArrayList<>();
            do {
                all.add(variable(cursor));
            } while (cursor.take(","));
            cursor.expect(";");
            return all;
        }
    }
}
