package org.texgen.core.foreign;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.texgen.core.foreign.Omissions.BuiltIns;
import org.texgen.core.graph.FixedSize;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Operation;
import org.texgen.core.image.Size;
import org.texgen.core.operator.Arguments;
import org.texgen.core.operator.Assets;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.FilterReader;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.SourceText;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Num;
import org.texgen.core.value.Value;

/**
 * What an input gets when a call leaves it out, in the place of a picture that belongs to another tool.
 *
 * @param original that picture's name, or empty
 * @param title what stands in, for a note
 * @param texture makes it, from the built-in operators and the input's place among the inputs
 */
record StandIn(String original, String title, BiFunction<BuiltIns, Integer, Node> texture) {
    private static final int GREY_NOISE = 0;
    private static final int RGBA_NOISE = 1;
    private static final int BAYER = 2;

    /**
     * In Shadertoy's RGBA noise, green and alpha are red and blue moved by (37, 17). Shaders count on that, to get two
     * slices of a 3D noise with one read.
     */
    private static final Filter PATTERNS =
            new FilterReader(new SourceFiles(), Path.of(""), "engine").parse("standIn", new SourceText("standIn", """
                    /*{ "params": { "pattern": { "value": 0, "type": "int" } } }*/
                    #include "hash/hash.glsl"

                    float randomByte(ivec2 at, int channel) {
                      return float(hashBits(at & (ivec2(resolution) - 1), channel) >> 24) / 255.0;
                    }

                    vec4 pixel(vec2 uv) {
                      ivec2 at = ivec2(uv * resolution);
                      ivec2 moved = at - ivec2(37, 17);
                      if (pattern == 0) return vec4(vec3(randomByte(at, 0)), 1.0);
                      if (pattern == 1) return vec4(randomByte(at, 1), randomByte(moved, 1), randomByte(at, 2), randomByte(moved, 2));
                      int rank = 0;
                      for (int bit = 0; bit < 3; bit++) rank = 4 * rank + 2 * ((at.x ^ at.y) >> bit & 1) + (at.y >> bit & 1);
                      return vec4(vec3(float(rank) / 64.0), 1.0);
                    }
                    """));

    static StandIn greyNoise(String original, int side) {
        return pattern(original, "white noise", side, GREY_NOISE);
    }

    static StandIn rgbaNoise(String original, int side) {
        return pattern(original, "white noise", side, RGBA_NOISE);
    }

    static StandIn bayer(String original) {
        return pattern(original, "a Bayer matrix", 8, BAYER);
    }

    private static StandIn pattern(String original, String title, int side, int pattern) {
        Arguments arguments = PATTERNS.signature().bind(List.of(new Num(pattern)), Assets.NONE);
        return sized(original, title, side, builtIns -> new Operation(PATTERNS, arguments, null));
    }

    static StandIn blueNoise(String original, int side) {
        return sized(
                original,
                "blueNoise",
                side,
                builtIns -> builtIns.call(
                        "merge",
                        IntStream.range(0, 4)
                                .mapToObj(seed -> builtIns.call("blueNoise", new Fields(Map.of("seed", new Num(seed)))))
                                .toArray(Value[]::new)));
    }

    /** An operator with its defaults. Of a material, one map. */
    static StandIn builtIn(String original, int side, String operator, String map) {
        return sized(original, operator, side, builtIns -> {
            Value result = builtIns.call(operator);
            return result instanceof Fields material ? Objects.requireNonNull(material.get(map)) : result;
        });
    }

    /** For a picture that nothing resembles. */
    static StandIn testCard(String original) {
        return new StandIn(original, "a test card", (builtIns, place) -> TestCard.numbered(place));
    }

    private static StandIn sized(String original, String title, int side, Function<BuiltIns, Value> texture) {
        return new StandIn(
                original,
                title,
                (builtIns, place) -> FixedSize.withoutSizingOutput((Node) texture.apply(builtIns), Size.square(side)));
    }

    String describe(String input) {
        return title + " for " + input + (original.isEmpty() ? "" : " (" + original + ")");
    }
}
