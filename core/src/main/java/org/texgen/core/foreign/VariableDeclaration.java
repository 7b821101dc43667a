package org.texgen.core.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A statement that declares variables or fields, by the places of its words.
 *
 * @param start its first qualifier, or else its type
 * @param type the name of its type, or the word {@code struct}
 * @param body the brace that opens the fields of a struct or block that it defines, or -1
 * @param end its semicolon
 */
record VariableDeclaration(ForeignCode code, int start, int type, int body, List<Declarator> declarators, int end) {
    static final Set<String> STORAGE = Set.of("uniform", "varying", "in", "out");

    private static final Set<String> QUALIFIERS = Set.of(
            "flat",
            "smooth",
            "noperspective",
            "centroid",
            "sample",
            "invariant",
            "precise",
            "coherent",
            "volatile",
            "restrict",
            "readonly",
            "writeonly",
            "lowp",
            "mediump",
            "highp");

    /**
     * One of its names.
     *
     * @param dimensions 0 unless it is an array, by brackets after the type or after the name
     * @param sized whether all of those brackets hold a size
     * @param value the first word of its initialiser, which is {@code end} if it has none
     * @param end the comma or semicolon after it
     */
    record Declarator(int name, int dimensions, boolean sized, int value, int end) {}

    static VariableDeclaration at(ForeignCode code, int start) {
        int type = start;
        while (isQualifier(code, type) || code.word(type).equals("layout")) {
            type = code.word(type).equals("layout") ? code.afterBrackets(type + 1) : type + 1;
        }
        int at = code.word(type).equals(";") ? type : type + 1;
        at += code.word(type).equals("struct") && !code.word(at).equals("{") ? 1 : 0;
        int body = code.word(at).equals("{") ? at : -1;
        at = body < 0 ? at : code.afterBrackets(body);
        Brackets onType = Brackets.at(code, at);
        List<Declarator> declarators = new ArrayList<>();
        at = onType.end;
        while (code.isName(at)) {
            Brackets own = Brackets.at(code, at + 1);
            int end = code.declaratorEnd(at);
            int value = code.word(own.end).equals("=") ? own.end + 1 : end;
            declarators.add(new Declarator(at, onType.count + own.count, onType.sized && own.sized, value, end));
            at = code.word(end).equals(",") ? end + 1 : end;
        }
        return new VariableDeclaration(code, start, type, body, declarators, at);
    }

    /** Where the qualifiers start among which this word stands. */
    static int startOf(ForeignCode code, int qualifier) {
        int at = qualifier;
        while (QUALIFIERS.contains(code.word(at - 1)) || layoutBefore(code, at) >= 0) {
            at = code.word(at - 1).equals(")") ? layoutBefore(code, at) : at - 1;
        }
        return at;
    }

    /** The start of a {@code layout(...)} that ends just before a place, or -1. */
    private static int layoutBefore(ForeignCode code, int end) {
        if (!code.word(end - 1).equals(")")) {
            return -1;
        }
        int open = end - 1;
        for (int depth = -1; depth < 0 && open > 0; ) {
            depth += code.nesting(--open);
        }
        return code.word(open - 1).equals("layout") ? open - 1 : -1;
    }

    /** A macro before the type, as for a precision, counts as one. */
    private static boolean isQualifier(ForeignCode code, int at) {
        return QUALIFIERS.contains(code.word(at))
                || STORAGE.contains(code.word(at))
                || (code.isName(at)
                        && (code.isValueType(at + 1) || code.word(at + 1).equals("sampler2D")));
    }

    String typeName() {
        return code.unaliased(type);
    }

    boolean isComplete() {
        return code.word(end).equals(";");
    }

    /** Whether it has fields without being a struct, as {@code uniform Lights { ... }} does. */
    boolean isBlock() {
        return body >= 0 && !code.word(type).equals("struct");
    }

    /** Those of the struct or block that it defines. */
    List<VariableDeclaration> fields() {
        List<VariableDeclaration> fields = new ArrayList<>();
        for (int at = body + 1; body >= 0 && at < end && !code.word(at).equals("}"); ) {
            VariableDeclaration field = at(code, at);
            if (!field.isComplete()) {
                break;
            }
            fields.add(field);
            at = field.end + 1;
        }
        return fields;
    }

    void removeQualifiers() {
        code.remove(code.words().subList(start, type));
    }

    void remove() {
        code.remove(code.words().subList(start, end + 1));
    }

    /** Takes one name out with one comma, or the whole statement with its last name. */
    void remove(Declarator unwanted) {
        if (code.isRemoved(unwanted.name)) {
            return;
        }
        code.remove(code.words().subList(unwanted.name, unwanted.end));
        Declarator last = null;
        for (Declarator other : declarators) {
            last = code.isRemoved(other.name) ? last : other;
        }
        if (last == null) {
            remove();
        } else {
            int comma = last.name > unwanted.name ? unwanted.end : last.end;
            code.remove(code.words().subList(comma, comma + 1));
        }
    }

    /** A run of square brackets, which may be empty. */
    private record Brackets(int count, boolean sized, int end) {
        static Brackets at(ForeignCode code, int start) {
            int count = 0;
            boolean sized = true;
            int at = start;
            for (; code.word(at).equals("["); at = code.afterBrackets(at)) {
                count++;
                sized &= !code.word(at + 1).equals("]");
            }
            return new Brackets(count, sized, at);
        }
    }
}
