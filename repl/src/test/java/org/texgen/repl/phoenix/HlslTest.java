package org.texgen.repl.phoenix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.texgen.repl.phoenix.ApxBuilder.bytes;
import static org.texgen.repl.phoenix.ApxBuilder.filter;
import static org.texgen.repl.phoenix.ApxBuilder.operator;
import static org.texgen.repl.phoenix.ApxBuilder.page;
import static org.texgen.repl.phoenix.ApxBuilder.save;
import static org.texgen.repl.phoenix.ApxBuilder.tag;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Draws translated shaders. The expected numbers follow from HLSL's rules. */
class HlslTest extends ImportFixture {
    /**
     * Globals, then the body of {@code p}, then the top left pixel of 2 x 2. The bytes are 51, 102, 153, 204, 255. The
     * input has 4 x 4 pixels that hold their own column and row.
     */
    static final String CASES = """
            @ return float4(7 / 2, 7 / 2.0, -7 % 4, fmod(-7.5, 2)); @ 3 3.5 -3 -1.5
            @ float3 v = float4(1, 2, 3, 4); float s = v; int i = -2.7; return float4(s, i, v * float2(2, 3)); @ 1 -2 2 6
            @ int i = 7; i *= 0.5; float2 v = 9; v %= 4; v -= 1 - float3(3, 5, 7); uint u = 1; u <<= 4; return float4(i, v, u); @ 3 3 5 16
            @ float4 v = {1, 2, 3, 4}; return (v > 2 && v != 4) + (v < 2 ? 10 : v); @ 10 2 4 4
            @ int2 v = int2(0, 5) ? int2(1, 2) : 16777217; return float4(v - int2(16777216, 0), !float2(0, 3)); @ 1 2 1 0
            @ float s = 2; return float4(s.xx, any(float2(0, s)), all(float2(0, s))) - -s.r; @ 4 4 3 2
            @ float2x3 m = {1, 2, 3, 4, 5, 6}; return float4(mul(m, float3(1, 10, 100)), mul(float2(1, 10), m).xz); @ 321 654 41 63
            @ float2x2 a = float2x2(1, 2, 3, 4), b = 2; return float4(mul(a, float2x2(0, 1, 5, 0))[0], (a * b)._21, transpose(a)._m01); @ 10 1 6 3
            @ return float4(round(2.5), saturate(7), lerp(2, 4, 0.25), pow(at.x - 2.25, 3)); @ 2 1 2.5 -8
            @ float s, c; sincos(0, s, c); return float4(s + c, atan2(1, 0), log10(1000), frac(-0.25)); @ 1 1.5708 3 0.75
            @ return float4(rsqrt(4), mad(2, 3, 4), asuint(1.0) >> 23, countbits(0xF0u) + sign(-3.5)); @ 0.5 10 127 3
            @ return float4(at, ddx(at.x), ddy(at.y)); @ 0.25 0.25 0.5 0.5
            @ int n; for (int i = 0; i < 9; i++) { if (i == 1) continue; else if (i == 4) break; n += i; } int last = i; for (int i = 7; i < 8; ++i); return float4(n, last, i, 0); @ 5 4 8 0
            @ int n = 3, k; [loop] while (n) { k += n--; } do k++; while (false); switch (k) { case 3 + 4: n = 1; break; default: n = 2; } return float4(k, n, (n, 5), 0); @ 7 1 5 0
            static const int N = 1 + 2; static float w[] = {1, 2, 4}; static float2 twice = w[N - 1] * 2; @ float2 a[N] = {1, 2, float3(3, 4, 5), 6}; return float4(a[1.9], twice.y, a[2].y); @ 3 4 8 6
            struct Ray { float2 from; int input; }; typedef Ray R; void grow(inout R r, out float was, float by = 2) { was = r.input; r.from += by; } @ Ray r = (Ray)1; float was; grow(r, was); return float4(r.from, was, 0); @ 3 3 1 0
            float f(float x) { return 1; } float f(int x) { return 2; } float f(float2 x) { return 3; } float mix(float x) { return x; } @ return float4(f(1.0), f(1), f(at), mix(4)); @ 1 2 3 4
            static float time = 1, pass = 2, gl_x__ = 3; float texture(float source) { return source; } @ float uv = 4, uv_ = 0, vec4 = 0; return float4(time, pass, gl_x__, texture(uv) + uv_ + vec4); @ 1 2 3 4
            #define THIRD 1/4.0~#define SQ(x) ((x) * (x))~#define JOIN(a, b) a##b~#if defined(SQ) && 2 > 3~?~#elif !defined NO~#define K 5~#else~?~#endif~ @ JOIN(float, 2) v = SQ(SQ(2)); return float4(v, 1 / THIRD, K); @ 16 16 0.25 5
            #define ADD(a, b) (a + b)~#define SUM ADD~#define JOIN(a, b) 2 * a##b~ @ return float4(SUM(1, 2), JOIN(, 3), JOIN(1, 0), JOIN(4, )); @ 3 6 20 8
            cbuffer c { float4 run; float a; float2 b; float2 d; }; @ return float4(a, b, d.x); @ 0.2 0.4 0.6 1
            cbuffer c : register(b0) { float z : packoffset(c1.z); }; cbuffer other : register(b1) { float4 none[2]; }; @ return float4(z, none[1].x, 0, 0); @ 0.6 0 0 0
            float4 all[3]; @ return float4(all[0].x, all[1].w, all[2].xy); @ 0 0.8 1 0
            Texture2D m; SamplerState w : register(s0), c : register(s1); @ return float4(m.SampleLevel(w, float2(0, 0.375), 0).xy, m.SampleLevel(c, float2(0, 7), 0).xy); @ 1.5 1 0 3
            Texture2D<float2> m : register(t0); Texture2D none : register(t1); SamplerState w; @ return float4(m.Load(int3(1, 2, 0)), m[int2(4, 1)].y, none.Sample(w, at).a); @ 1 2 0 0
            Texture2D m; SamplerState w; @ float x, y; m.GetDimensions(x, y); return float4(m.Sample(w, at * 2).x, m.SampleLevel(w, 0.125, 0, int2(2, 0)).x, x, y); @ 1.5 2 4 4
            Texture2D m; SamplerState w, c; float at0(Texture2D t, SamplerState s) { return t.SampleGrad(s, -0.125, 0, 0).x; } @ return float4(at0(m, w), at0(m, c), m.SampleBias(c, at, 1).x, 0); @ 3 0 1.5 0
            """;

    private static final String PLACES =
            filter("Places", "float4 p(float4 at : SV_Position) : SV_TARGET0 { return floor(at); }");

    static Stream<String> shaders() {
        return CASES.lines()
                .map(line -> line.replace('~', '\n').split("@", -1))
                .map(parts -> shader(parts[0], parts[1]));
    }

    private static String shader(String globals, String body) {
        return globals + "\nfloat4 p(float2 at : TEXCOORD0) : SV_TARGET0 {" + body + "}";
    }

    @TestFactory
    Stream<DynamicTest> meansWhatItMeantInHlsl() {
        List<String> cases = CASES.lines().toList();
        List<String> shaders = shaders().toList();
        List<String> parts = new ArrayList<>(List.of(
                PLACES, page(2, 2, tag("hdr", 1), operator("Places", 0, 0, tag("GUID", "places")))));
        for (int i = 0; i < cases.size(); i++) {
            parts.add(filter("f" + i, shaders.get(i), tag("InputCount", 1)));
            parts.add(page(
                    1,
                    1,
                    tag("hdr", 1),
                    ApxBuilder.node("Load", 0, 0, tag("LoadedOp", "places")),
                    operator("f" + i, 0, 1, bytes(51, 102, 153, 204, 255)),
                    save("case" + i, 0, 2)));
        }
        ImportedSource result = ApxBuilder.imported(parts.toArray(String[]::new));
        assertThat(result.notes()).isEmpty();
        ImportedProject imported = load(result);
        return IntStream.range(0, cases.size())
                .mapToObj(i -> dynamicTest(cases.get(i), () -> {
                    String[] expected = cases.get(i).split("@", -1)[2].strip().split(" ", -1);
                    double[] numbers = Arrays.stream(expected)
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                    assertPixel(imported.draw("case" + i), 0, 0, numbers);
                }));
    }

    private static ImportedSource alone(String code) {
        return ApxBuilder.imported(filter("F", code), page(1, 1, operator("F", 0, 0), save("it", 0, 1)));
    }

    @Test
    void theEntryMayTakeAStructAndWriteToAParameter() {
        ImportedSource result = alone("""
                struct In { float4 place : SV_POSITION; float4 at : TEXCOORD; };
                // Ends in a backslash \\
                void p(In given, out float4 color : SV_Target) { color = float4(given.place.x / 2, given.at.yzw); }""");
        assertPixel(load(result).draw("it"), 1, 0, 0.75, 0.25, 0, 1);
        assertThat(new String(result.files().get("filters/f.glsl"), StandardCharsets.UTF_8))
                .contains("// Ends in a backslash\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            "" @ return missing; @ line 2: 'missing' is not declared
            "" @ return float3(1, 2, 3); @ line 2: a float3 can't become a float4
            "" @ return float4(1, 2); @ a float4 has 4 components, not 2
            "" @ return at.z; @ a float2 has no 'z'
            "" @ at.xx = 1; @ 'at.xx' can't be assigned to
            "" @ return 1.5 & 1; @ '&' needs whole numbers
            "" @ return noise(at); @ the function 'noise' is not known
            "" @ discard; @ discard is not supported
            "" @ float big[2000000000]; @ more than 4096 components
            Texture3D volume; @ return 0; @ line 1: the type 'Texture3D' is not supported
            " #include <other.hlsl>" @ return 0; @ line 1: #include is not supported
            Texture2D a, b; @ return (at.x ? a : b)[at]; @ choosing between textures
            float f() { return f(); } @ return 0; @ the function 'f' is not known
            """)
    void refusesAtTheLine(String globals, String body, String message) {
        assertThat(alone(shader(globals, body)).notes().get(0))
                .startsWith("The filter 'F' is left out")
                .contains(message);
    }

    @Test
    void refusesWhatWouldGrowWithoutBound() {
        StringBuilder doubling = new StringBuilder("#define M0 1\n");
        IntStream.range(1, 40).forEach(i -> doubling.append("#define M%d M%d + M%d\n".formatted(i, i - 1, i - 1)));
        assertThat(alone(shader(doubling.toString(), "return M39;")).notes().get(0))
                .contains("more than 200000 tokens");
        for (String opening : List.of("(", "{", "-  ", "if (1) ", "abs(", "at = ")) {
            assertThat(alone(shader("", opening.repeat(10_000))).notes().get(0)).contains("more than 100 deep");
        }
        String casts = "return max(" + "(Big)0, ".repeat(10_000) + "0);";
        assertThat(alone(shader("typedef float Big[4096];", casts)).notes().get(0))
                .contains("grows too long");
        String nested = "at[".repeat(30) + "0" + "] %= 2".repeat(30);
        assertThat(alone(shader("", nested + ";")).notes().get(0)).contains("longer than 65536 characters");
    }
}
