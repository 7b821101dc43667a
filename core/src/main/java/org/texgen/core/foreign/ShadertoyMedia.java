package org.texgen.core.foreign;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The pictures that Shadertoy offers on its channels, which no export holds. */
final class ShadertoyMedia {
    private static final int HASH_DIGITS = 8;
    private static final int VOLUME_SIDE = 32;

    /** Random bytes in a cube that repeats, interpolated. */
    static final String NOISE_VOLUME = """
            vec4 tg_noiseVoxel(ivec3 tg_cell) {
              uvec4 tg_bits = uvec4(tg_cell & 31, 0) << uvec4(2, 7, 12, 0);
              tg_bits = uvec4(1, 2, 3, 4) + tg_bits.x + tg_bits.y + tg_bits.z;
              for (int tg_i = 0; tg_i < 3; tg_i++) tg_bits = (tg_bits ^ tg_bits >> 15) * 0x2c1b3c6du;
              return vec4(tg_bits >> 24) / 255.0;
            }
            vec4 tg_noiseVolume(vec3 tg_at) {
              vec3 tg_place = tg_at * 32.0 - 0.5;
              vec4 tg_sum = vec4(0.0);
              for (int tg_i = 0; tg_i < 8; tg_i++) {
                ivec3 tg_corner = ivec3(tg_i, tg_i >> 1, tg_i >> 2) & 1;
                vec3 tg_weights = mix(1.0 - fract(tg_place), fract(tg_place), vec3(tg_corner));
                tg_sum += tg_weights.x * tg_weights.y * tg_weights.z * tg_noiseVoxel(ivec3(floor(tg_place)) + tg_corner);
              }
              return tg_sum;
            }
            """;

    /** By the start of a file's name: the hash that it has today, and the number that older exports have. */
    private static final Map<String, StandIn> PICTURES = new HashMap<>();

    static {
        add("0a405623 tex10", StandIn.greyNoise("Gray Noise Small", 64));
        add("0c7bf5fe tex12", StandIn.greyNoise("Gray Noise Medium", 256));
        add("3083c722 tex11", StandIn.rgbaNoise("RGBA Noise Small", 64));
        add("f735bee5 tex16", StandIn.rgbaNoise("RGBA Noise Medium", 256));
        add("cb49c003", StandIn.blueNoise("Blue Noise", 1024));
        add("85a6d686 tex15", StandIn.bayer("Bayer"));
        add("10eb4fe0 tex00", material("Rock Tiles", 512, "cobblestone"));
        add("cd4c518b tex01", material("Organic 1", 1024, "leather"));
        add("95b90082 tex02", material("Rusty Metal", 512, "rust"));
        add("e6e5631c tex03", material("Stars", 512, "lava"));
        add("8de3a392 tex04", material("London", 512, "bricks"));
        add("1f7dca9c tex05", material("Wood", 1024, "wood"));
        add("fb918796 tex06", material("Lichen", 1024, "rock"));
        add("52d2a8f5 tex07", material("Abstract 1", 1024, "marble"));
        add("bd646477 tex08", material("Abstract 2", 512, "fabric"));
        add("92d7758c tex09", material("Organic 2", 1024, "rock"));
        add("3871e838 tex17", material("Organic 4", 1024, "rock"));
        add("79520a3d tex18", material("Organic 3", 1024, "rust"));
        add("8979352a tex20", material("Abstract 3", 1024, "marble"));
        add("ad56fba9 tex19", StandIn.builtIn("Pebbles", 512, "materials.cobblestone", "height"));
        add("585f9546 793a1056 cube00_0 cube01_0", material("Uffizi Gallery", 512, "clouds"));
        add("488bd403 550a8cce cube02_0 cube03_0", material("St. Peter's Basilica", 512, "clouds"));
        add("94284d43 0681c014 cube04_0 cube05_0", material("Forest", 512, "clouds"));
        add("cbcbb5a6 tex14", StandIn.testCard("Nyancat"));
        add("08b42b43 tex21", StandIn.testCard("Font 1"));
    }

    private ShadertoyMedia() {}

    private static StandIn material(String original, int side, String name) {
        return StandIn.builtIn(original, side, "materials." + name, "albedo");
    }

    private static void add(String names, StandIn standIn) {
        Stream.of(names.split(" ", -1)).forEach(name -> PICTURES.put(name, standIn));
    }

    private static String keyOf(String fileName) {
        String stem = fileName.split("\\.", -1)[0];
        return stem.substring(0, Math.min(stem.length(), HASH_DIGITS));
    }

    /** For a channel of any type but a volume. A texture that is not listed is taken for a photo. */
    static StandIn standInFor(String type, String fileName) {
        StandIn listed = PICTURES.get(keyOf(fileName));
        if (listed != null) {
            return listed;
        }
        String shown = fileName.matches("[\\w. -]{1,24}") ? fileName : "a " + type;
        return type.equals("texture") && !fileName.isEmpty() ? material(shown, 512, "rock") : StandIn.testCard(shown);
    }

    /** One of the site's two volumes, which are both noise. */
    static Optional<SampledImage> volume(String fileName) {
        String size = "vec2(" + VOLUME_SIDE + ".0)";
        return switch (keyOf(fileName)) {
            case "27012b4e" -> Optional.of(SampledImage.volume("vec4(tg_noiseVolume(tg_way).rrr, 1.0)", size));
            case "aea6b99d" -> Optional.of(SampledImage.volume("tg_noiseVolume(tg_way)", size));
            default -> Optional.empty();
        };
    }
}
