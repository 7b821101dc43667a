package org.texgen.script;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.texgen.core.operator.Signature;
import org.texgen.core.operator.SignatureReader;
import org.texgen.core.source.SourceText;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Json;

/** How the functions that make and shape signals are called. Read when a script first uses one. */
public final class SignalSignatures {
    private static final Fields DECLARED = read();
    private static final Map<String, Signature> KNOWN = new ConcurrentHashMap<>();

    private SignalSignatures() {}

    private static Fields read() {
        try (InputStream json = SignalSignatures.class.getResourceAsStream("signals.json")) {
            SourceText text = SourceText.decode("signals.json", json.readAllBytes());
            return (Fields) Json.parse(text, 0, text.text().length());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Functions such as {@code lfo} and {@code midi.cc}, and methods such as {@code signal.range}. */
    public static Set<String> names() {
        return DECLARED.keys();
    }

    public static Signature get(String name) {
        return KNOWN.computeIfAbsent(
                name, key -> SignatureReader.readPlain(key, "signal", requireNonNull(DECLARED.get(key), key)));
    }
}
