package org.texgen.repl.devices.osc;

import java.util.BitSet;

/**
 * OSC's address patterns: {@code ?}, {@code *}, {@code [a-z]}, {@code [!a-z]} and <code>{one,two}</code>.
 *
 * <p>It tracks every place in the address that the pattern so far can reach, so a match costs at most the product of
 * the two lengths, where backtracking would be exponential.
 */
final class OscPattern {
    private OscPattern() {}

    static boolean isPattern(String address) {
        return address.chars().anyMatch(c -> "?*[{".indexOf(c) >= 0);
    }

    /** No wildcard matches a slash. A bracket that is never closed matches nothing. */
    static boolean matches(String pattern, String address) {
        BitSet reached = new BitSet();
        reached.set(0);
        int from = 0;
        while (from < pattern.length() && !reached.isEmpty()) {
            char kind = pattern.charAt(from);
            int last = kind == '[' ? pattern.indexOf(']', from) : kind == '{' ? pattern.indexOf('}', from) : from;
            if (last < 0) {
                return false;
            }
            String inside = last == from ? "" : pattern.substring(from + 1, last);
            reached = switch (kind) {
                case '*' -> afterRun(reached, address);
                case '{' -> afterChoice(reached, address, inside.split(",", -1));
                default -> afterCharacter(reached, address, kind, inside);
            };
            from = last + 1;
        }
        return reached.get(address.length());
    }

    private static BitSet afterRun(BitSet reached, String address) {
        for (int at = reached.nextSetBit(0); at < address.length(); at++) {
            if (reached.get(at) && address.charAt(at) != '/') {
                reached.set(at + 1);
            }
        }
        return reached;
    }

    private static BitSet afterChoice(BitSet reached, String address, String[] words) {
        BitSet next = new BitSet();
        for (int at = reached.nextSetBit(0); at >= 0; at = reached.nextSetBit(at + 1)) {
            for (String word : words) {
                if (address.startsWith(word, at)) {
                    next.set(at + word.length());
                }
            }
        }
        return next;
    }

    private static BitSet afterCharacter(BitSet reached, String address, char kind, String set) {
        BitSet next = new BitSet();
        for (int at = reached.nextSetBit(0); at >= 0 && at < address.length(); at = reached.nextSetBit(at + 1)) {
            char c = address.charAt(at);
            boolean fits =
                    switch (kind) {
                        case '?' -> c != '/';
                        case '[' -> c != '/' && inSet(set, c);
                        default -> c == kind;
                    };
            next.set(at + 1, fits);
        }
        return next;
    }

    private static boolean inSet(String set, char c) {
        boolean negated = set.startsWith("!");
        int i = negated ? 1 : 0;
        while (i < set.length()) {
            boolean range = i + 2 < set.length() && set.charAt(i + 1) == '-';
            if (set.charAt(i) <= c && c <= set.charAt(range ? i + 2 : i)) {
                return !negated;
            }
            i += range ? 3 : 1;
        }
        return negated;
    }
}
