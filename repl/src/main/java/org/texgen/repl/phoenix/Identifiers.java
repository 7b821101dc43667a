package org.texgen.repl.phoenix;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Makes names of ASCII letters and digits, each different from the others whatever the case, as files' names must be. */
final class Identifiers {
    private static final int LONGEST = 40;
    private static final Set<String> OF_SCRIPTS = Set.of(String.join(
                    " ",
                    "arguments async await break case catch class const continue debugger default delete do else enum",
                    "eval export extends false finally for function if implements import in instanceof interface let",
                    "new null package private protected public return static super switch then this throw true try",
                    "typeof undefined var void while with yield constructor toString valueOf",
                    // What the script itself uses, and the methods that an operator can't replace.
                    "loadFilter subroutine fonts as size show save pixel stats view seed hdr wrap filter")
            .split(" ", -1));

    private final Predicate<String> barred;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumber = new HashMap<>();

    Identifiers(Predicate<String> barred) {
        this.barred = barred;
    }

    /** Whether a script can't use the name, or Windows keeps it for a device. */
    static boolean isBarredInScript(String name) {
        return OF_SCRIPTS.contains(name) || name.matches("(?i)con|prn|aux|nul|(com|lpt)\\d");
    }

    /** "X Amount" gives {@code xAmount}. {@code otherwise} leads a name that would be empty or start with a digit. */
    static String camelCase(String title, String otherwise) {
        String plain =
                Normalizer.normalize(Quoting.line(title), Normalizer.Form.NFKD).replaceAll("\\p{M}|'", "");
        StringBuilder name = new StringBuilder();
        for (String word : plain.split("[^A-Za-z0-9]+", -1)) {
            String cased = word.equals(word.toUpperCase(Locale.ROOT)) ? word.toLowerCase(Locale.ROOT) : word;
            if (!word.isEmpty()) {
                char first = cased.charAt(0);
                name.append(name.isEmpty() ? Character.toLowerCase(first) : Character.toUpperCase(first));
                name.append(cased, 1, cased.length());
            }
        }
        name.setLength(Math.min(name.length(), LONGEST));
        return name.isEmpty() || Character.isDigit(name.charAt(0)) ? otherwise + name : name.toString();
    }

    boolean isFree(String name) {
        return !barred.test(name) && !taken.contains(name.toLowerCase(Locale.ROOT));
    }

    boolean has(String name) {
        return taken.contains(name.toLowerCase(Locale.ROOT));
    }

    /** The name, or the name with a number after it. */
    String claim(String wanted) {
        // Some names are barred with any ending.
        String stem = barred.test(wanted + "_2") ? "my" + wanted : wanted;
        String name = stem;
        while (!isFree(name)) {
            int number = lastNumber.merge(stem, 2, (last, two) -> last + 1);
            name = stem + (Character.isDigit(stem.charAt(stem.length() - 1)) ? "_" : "") + number;
        }
        taken.add(name.toLowerCase(Locale.ROOT));
        return name;
    }
}
