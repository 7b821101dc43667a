package org.texgen.core.foreign;

import java.nio.file.Path;
import java.util.List;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Operation;
import org.texgen.core.operator.Assets;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.FilterReader;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.SourceText;
import org.texgen.core.value.Num;

/** The picture that a shader gets for an input that was left out. */
public final class TestCard {
    private static final Filter CARD = new FilterReader(new SourceFiles(), Path.of(""), "engine")
            .parse("testCard", new SourceText("testCard", """
                    /*{ "params": { "number": { "value": 0, "type": "int" } } }*/
                    float cover(float edge) { return clamp(0.5 - edge * min(resolution.x, resolution.y), 0.0, 1.0); }
                    vec3 hue(float turn) { return clamp(abs(fract(turn - vec3(0, 1, 2) / 3.0) * 6.0 - 3.0) - 1.0, 0.0, 1.0); }
                    vec4 pixel(vec2 uv) {
                      vec2 p = (uv - 0.5) * resolution / min(resolution.x, resolution.y);
                      bool odd = number % 2 == 1;
                      float turn = floor((odd ? uv.y : uv.x) * 6.0) / 6.0 + float(number) * 0.21;
                      vec3 color = mix(hue(turn), vec3(1.0), odd ? 0.0 : 0.15) * (odd ? 0.55 : 1.0 - 0.6 * uv.y);
                      vec2 fromLine = abs(fract(p * 10.0 + 0.5) - 0.5) / 10.0;
                      color = mix(color, vec3(odd ? 1.0 : 0.0), 0.5 * cover(min(fromLine.x, fromLine.y) - 0.001));
                      color = uv.y > 0.85 ? vec3(odd ? 1.0 - uv.x : uv.x) : color;
                      float badge = odd ? max(abs(p.x), abs(p.y)) - 0.22 : length(p) - 0.26;
                      color = mix(color, vec3(odd ? 0.95 : 0.08), cover(badge));
                      // An arrow, which shows the way up.
                      float head = max((abs(p.x) - p.y - 0.19) * 0.7071, p.y + 0.02);
                      float shaft = max(abs(p.x) - 0.05, abs(p.y - 0.05) - 0.11);
                      return vec4(mix(color, vec3(odd ? 0.1 : 1.0), cover(min(head, shaft))), 1.0);
                    }
                    """));

    private TestCard() {}

    /** A card that differs from those of other numbers, so that a transition shows. */
    public static Node numbered(int number) {
        return new Operation(CARD, CARD.signature().bind(List.of(new Num(number)), Assets.NONE), null);
    }
}
