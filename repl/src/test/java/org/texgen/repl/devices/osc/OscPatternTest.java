package org.texgen.repl.devices.osc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class OscPatternTest {
    /** Each piece of a pattern, and the regular expression that means the same. */
    private static final String[][] PIECES = {
        {"a", "a"},
        {"b", "b"},
        {"/", "/"},
        {"?", "[^/]"},
        {"*", "[^/]*"},
        {"[ac]", "[ac]"},
        {"[a-b]", "[ab]"},
        {"[!a]", "[^a/]"},
        {"[a-]", "[-a]"},
        {"{a,ab}", "(a|ab)"},
        {"{,c}", "c?"}
    };

    @Test
    void agreesWithRegularExpressions() {
        Random random = new Random(1);
        int matched = 0;
        for (int round = 0; round < 30_000; round++) {
            StringBuilder pattern = new StringBuilder("/");
            StringBuilder regex = new StringBuilder("/");
            StringBuilder address = new StringBuilder("/");
            random.ints(random.nextInt(5), 0, PIECES.length).forEach(piece -> {
                pattern.append(PIECES[piece][0]);
                regex.append(PIECES[piece][1]);
            });
            random.ints(random.nextInt(5), 0, 5).forEach(letter -> address.append("abc/-".charAt(letter)));
            boolean expected = address.toString().matches(regex.toString());
            assertThat(OscPattern.matches(pattern.toString(), address.toString()))
                    .as("%s on %s", pattern, address)
                    .isEqualTo(expected);
            matched += expected ? 1 : 0;
        }
        assertThat(matched).isGreaterThan(1000);
    }

    @Test
    void anOpenBracketMatchesNothing() {
        assertThat(OscPattern.matches("/[a", "/a")).isFalse();
        assertThat(OscPattern.matches("/{a", "/{a")).isFalse();
    }

    @Test
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void finishesWhereBacktrackingWouldNot() {
        assertThat(OscPattern.matches("/" + "*a".repeat(100) + "b", "/" + "a".repeat(250)))
                .isFalse();
    }
}
