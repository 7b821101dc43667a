package org.texgen.core.value;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import org.texgen.core.source.Resources;

/** CSS colours: hex in 3, 4, 6 or 8 digits, and names. */
public final class Colors {
    private static final Pattern HEX = Pattern.compile("#([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})");

    private Colors() {}

    /** Holds the table of names, which is read only when a name is used. */
    private static final class Named {
        static final Properties HEX_BY_NAME = new Properties();

        static {
            try {
                HEX_BY_NAME.load(new StringReader(Resources.text(Colors.class, "css-colors.properties")));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public static Set<String> names() {
        return Named.HEX_BY_NAME.stringPropertyNames();
    }

    /** Red, green, blue and alpha in 0..1, or nothing if the text is no colour. */
    public static Optional<Tuple> parse(String text) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        String hex = lower.startsWith("#") ? lower : Named.HEX_BY_NAME.getProperty(lower, "");
        if (!HEX.matcher(hex).matches()) {
            return Optional.empty();
        }
        int digits = hex.length() <= 5 ? 1 : 2;
        double[] channels = {0, 0, 0, 1};
        for (int i = 0; i < (hex.length() - 1) / digits; i++) {
            int start = 1 + i * digits;
            channels[i] = Integer.parseInt(hex, start, start + digits, 16) / (digits == 1 ? 15.0 : 255.0);
        }
        return Optional.of(Tuple.ofNumbers(channels));
    }
}
