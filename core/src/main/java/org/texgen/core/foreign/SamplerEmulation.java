package org.texgen.core.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Stands in for GLSL's samplers and texture functions. A sampler becomes a number in a struct, so that each can have
 * its own way up, wrapping and source, and still be passed to functions. Drivers fold the choice away.
 */
final class SamplerEmulation {
    /** Functions that need only the basic ones, each after those that it calls. */
    private static final List<Map.Entry<String, String>> DERIVED = List.of(
            Map.entry(
                    "$texture2DRect",
                    "vec4 $texture2DRect(IMAGE, vec2 tg_at) { return $texture(tg_image, tg_at / SIZE); }"),
            Map.entry(
                    "$textureSize",
                    "ivec2 $textureSize(IMAGE, int tg_level) { return max(ivec2(SIZE) >> tg_level, 1); }"),
            Map.entry("$textureProj", """
                    vec4 $textureProj(IMAGE, vec3 tg_at) { return $texture(tg_image, tg_at.xy / tg_at.z); }
                    vec4 $textureProj(IMAGE, vec4 tg_at) { return $texture(tg_image, tg_at.xy / tg_at.w); }"""),
            Map.entry("$textureOffset", """
                    vec4 $textureOffset(IMAGE, vec2 tg_at, ivec2 tg_by) {
                      return $texture(tg_image, tg_at + vec2(tg_by) / SIZE);
                    }"""),
            Map.entry("$textureLodOffset", """
                    vec4 $textureLodOffset(IMAGE, vec2 tg_at, float tg_level, ivec2 tg_by) {
                      return $textureLod(tg_image, tg_at + vec2(tg_by) * exp2(floor(tg_level)) / SIZE, tg_level);
                    }"""),
            Map.entry("$texelFetchOffset", """
                    vec4 $texelFetchOffset(IMAGE, ivec2 tg_at, int tg_level, ivec2 tg_by) {
                      return $texelFetch(tg_image, tg_at + tg_by, tg_level);
                    }"""),
            Map.entry("IMG_SIZE", "vec2 IMG_SIZE(IMAGE) { return SIZE; }"),
            Map.entry("IMG_PIXEL", "vec4 IMG_PIXEL(IMAGE, vec2 tg_at) { return $texture(tg_image, tg_at / SIZE); }"),
            Map.entry(
                    "IMG_NORM_PIXEL", "vec4 IMG_NORM_PIXEL(IMAGE, vec2 tg_at) { return $texture(tg_image, tg_at); }"));

    /** A cube map is read from a panorama. */
    private static final String PANORAMA = """
            vec2 tg_panorama(vec3 tg_way) {
              return 0.5 + vec2(atan(tg_way.x, -tg_way.z) * 0.5, asin(normalize(tg_way).y)) / radians(180.0);
            }
            vec4 $textureLod(IMAGE, vec3 tg_way, float tg_level) {
            VOLUMES  return $textureLod(tg_image, tg_panorama(tg_way), tg_level);
            }
            vec4 $texture(IMAGE, vec3 tg_way) { return $textureLod(tg_image, tg_way, 0.0); }
            vec4 $texture(IMAGE, vec3 tg_way, float tg_bias) { return $textureLod(tg_image, tg_way, max(tg_bias, 0.0)); }
            """;

    private final List<SampledImage> images = new ArrayList<>();
    private final StringBuilder constants = new StringBuilder();

    /** Declares a sampler that reads one of these images in each stage. */
    void declare(String spelling, List<SampledImage> byStage) {
        byStage.stream().distinct().filter(image -> !images.contains(image)).forEach(images::add);
        String numbers = byStage.stream()
                .map(image -> Integer.toString(images.indexOf(image)))
                .collect(Collectors.joining(", "));
        String number = Set.copyOf(byStage).size() == 1
                ? Integer.toString(images.indexOf(byStage.get(0)))
                : "int[](" + numbers + ")[tg_stage]";
        constants.append("const $sampler2D " + spelling + " = $sampler2D(" + number + ");\n");
    }

    /**
     * The GLSL, with only the functions that are in use: reading an input anywhere costs it a texture of its own.
     *
     * @param used tells of a function's spelling
     * @param here the position of the pixel that is being drawn
     * @param moved whether a vertex shader may have moved that position
     */
    String glsl(Predicate<String> used, String here, boolean moved) {
        Predicate<String> wanted = name -> used.test(name.replace("$", NameEscaping.PREFIX));
        StringBuilder derived = new StringBuilder();
        DERIVED.stream()
                .filter(function -> wanted.test(function.getKey()))
                .forEach(function -> derived.append(function.getValue()).append('\n'));
        for (String name : List.of("IMG_THIS_PIXEL", "IMG_THIS_NORM_PIXEL")) {
            if (wanted.test(name)) {
                derived.append("vec4 " + name + "(IMAGE) {\n  vec2 tg_at = " + here + ";\n")
                        .append(
                                moved
                                        ? "  return $texture(tg_image, tg_at);\n}\n"
                                        : choice(SampledImage::here, "vec4"));
            }
        }
        Predicate<String> needed = wanted.or(name -> derived.indexOf(name + "(") >= 0);
        StringBuilder basic = new StringBuilder("struct $sampler2D { int tg_number; };\n")
                .append(constants)
                .append("vec2 tg_sizeOf(IMAGE) {\n" + choice(SampledImage::size, "vec2"));
        if (Stream.of("$texture", "$textureLod", "$texelFetch").anyMatch(needed)) {
            basic.append(sample("texture", "", ""));
        }
        if (Stream.of("$texture", "$textureLod").anyMatch(wanted)
                || needed.test("$textureLod")
                || needed.test("$texelFetch")) {
            basic.append(sample("texture", ", float tg_bias", ", tg_bias"))
                    .append(sample("textureLod", ", float tg_level", ", tg_level"))
                    .append(PANORAMA.replace("VOLUMES", volumes()));
        }
        if (needed.test("$textureGrad")) {
            basic.append(sample("textureGrad", ", vec2 tg_dx, vec2 tg_dy", ", tg_dx, tg_dy"));
        }
        if (needed.test("$texelFetch")) {
            basic.append("vec4 $texelFetch(IMAGE, ivec2 tg_at, int tg_level) {\n")
                    .append("  if (tg_level > 0) return $textureLod(tg_image, ")
                    .append("(vec2(tg_at) + 0.5) / max(floor(SIZE / exp2(float(tg_level))), 1.0), float(tg_level));\n")
                    .append(choice(image -> image.fetch("tg_at"), "vec4"));
            if (!volumes().isEmpty()) {
                basic.append("vec4 $texelFetch(IMAGE, ivec3 tg_at, int tg_level) {\n")
                        .append("  return $texture(tg_image, (vec3(tg_at) + 0.5) / tg_sizeOf(tg_image).x);\n}\n");
            }
        }
        return basic.append(derived)
                .toString()
                .replace("(IMAGE)", "($sampler2D tg_image)")
                .replace("(IMAGE, ", "($sampler2D tg_image, ")
                .replaceAll("\\bSIZE(?=[;) ,])", "tg_sizeOf(tg_image)");
    }

    /** The statements that read a volume, where a cube map would be read by a direction. */
    private String volumes() {
        return IntStream.range(0, images.size())
                .filter(i -> images.get(i).is(SampledImage.Trait.VOLUME))
                .mapToObj(i -> "  if (tg_image.tg_number == " + i + ") return "
                        + images.get(i).source() + ";\n")
                .collect(Collectors.joining());
    }

    private String sample(String function, String parameters, String arguments) {
        return "vec4 $" + function + "(IMAGE, vec2 tg_at" + parameters + ") {\n"
                + choice(image -> image.sample(function, arguments), "vec4");
    }

    /** The rest of a function that gives an expression of the image in hand. */
    private String choice(Function<SampledImage, String> expression, String type) {
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < images.size(); i++) {
            body.append("  if (tg_image.tg_number == " + i + ") return " + expression.apply(images.get(i)) + ";\n");
        }
        return body + "  return " + type + "(0.0);\n}\n";
    }
}
