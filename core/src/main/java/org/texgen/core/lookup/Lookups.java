package org.texgen.core.lookup;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.image.text.Typeface;
import org.texgen.core.signal.HashRandom;
import org.texgen.core.value.Digest;

/** Lists all that filters can ask for by name. Another tool's are added here, from a class of their own. */
public final class Lookups {
    private static final Size HASH_SIZE = Size.square(256);

    private static final List<Lookup> TEXTURES = List.of(
            new Lookup("hash", Set.of(Lookup.Need.SEED), "repeat", true, Lookups::hash),
            new Lookup("text", Set.of(Lookup.Need.TEXT, Lookup.Need.PARAMETERS), "clamp", false, Lookups::text),
            new Lookup(
                    "spectrum",
                    Set.of(Lookup.Need.SOUND),
                    "clamp",
                    false,
                    pass -> row(pass.devices().spectrum())),
            new Lookup(
                    "waveform",
                    Set.of(Lookup.Need.SOUND),
                    "clamp",
                    false,
                    pass -> row(pass.devices().waveform())),
            new Lookup("spaced", Set.of(Lookup.Need.SEED, Lookup.Need.PARAMETERS), "clamp", true, SpacedPoints::upload),
            Phoenix.HASH,
            Phoenix.CURVES,
            Phoenix.TEXT);

    public static final List<PassRandom> RANDOMS =
            List.of(new PassRandom("passRandom", Lookups::passRandom), Phoenix.RANDOM);

    private static final Map<String, Interpolation> INTERPOLATIONS = Map.of(
            "step", Interpolation.STEP,
            "catmull-rom", Interpolation.CATMULL_ROM,
            "bezier", Interpolation.BEZIER,
            "oklab", Interpolation.OKLAB,
            "phoenix-cubic", Phoenix.CUBIC,
            "bezier-handles", Phoenix.BEZIER_HANDLES);

    private Lookups() {}

    public static List<String> names() {
        return TEXTURES.stream().map(Lookup::name).toList();
    }

    public static Lookup named(String name) {
        return TEXTURES.get(names().indexOf(name));
    }

    static Interpolation interpolation(String mode) {
        return INTERPOLATIONS.getOrDefault(mode, Interpolation.LINEAR);
    }

    private static double[] passRandom(LookupArguments pass) {
        long key = HashRandom.bits(pass.seed(), pass.pass());
        // Floored to a float's precision, which could else round up to 1.
        return IntStream.of(-1, -2, -3)
                .mapToDouble(i -> Math.floor(HashRandom.at(key, i) * 0x1p24) * 0x1p-24)
                .toArray();
    }

    private static Upload hash(LookupArguments pass) {
        long key = HashRandom.bits(pass.seed(), pass.pass());
        return new Upload(Digest.of("hash").add(key).build(), () -> {
            Pixels pixels = new Pixels(HASH_SIZE, Pixels.Depth.BYTE);
            ByteBuffer bytes = pixels.data().order(ByteOrder.LITTLE_ENDIAN);
            while (bytes.hasRemaining()) {
                bytes.putLong(HashRandom.bits(key, bytes.position()));
            }
            return pixels;
        });
    }

    /** Samples as one row of grey. */
    public static Upload row(float[] samples) {
        Digest.Builder digest = Digest.of("row");
        Pixels pixels = new Pixels(new Size(samples.length, 1), Pixels.Depth.FLOAT);
        for (int i = 0; i < samples.length; i++) {
            digest.addNumber(samples[i]);
            for (int channel = 0; channel < 4; channel++) {
                pixels.set(i, 0, channel, channel < 3 ? samples[i] : 1);
            }
        }
        return new Upload(digest.build(), () -> pixels);
    }

    private static Upload text(LookupArguments pass) {
        double size = pass.number("size", 0);
        Typeface.Align align =
                switch (pass.option("align")) {
                    case "left" -> Typeface.Align.LEFT;
                    case "right" -> Typeface.Align.RIGHT;
                    default -> Typeface.Align.CENTER;
                };
        Size picture = pass.size();
        return pass.text()
                .upload(
                        List.of(picture, size, align),
                        (typeface, text) -> typeface.rasterise(text, picture, size, align));
    }
}
