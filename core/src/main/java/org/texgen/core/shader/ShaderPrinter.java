package org.texgen.core.shader;

import java.util.LinkedHashMap;
import java.util.Map;
import org.texgen.core.plan.Draw;
import org.texgen.core.plan.Plan;
import org.texgen.core.value.Digest;

/** Prints the shaders of a plan, for people. */
public final class ShaderPrinter {
    private ShaderPrinter() {}

    /** Each distinct fragment shader, under the names of its operators. */
    public static String text(Plan plan) {
        Map<Digest, String> texts = new LinkedHashMap<>();
        for (Draw draw : plan.draws()) {
            int stages = draw.result().filter().stages().size();
            for (int stage = 0; stage < stages; stage++) {
                Shader shader = new Shader(draw, stage);
                String title = "// " + plan.title(draw) + (stages > 1 ? ", stage " + stage : "") + "\n";
                texts.computeIfAbsent(
                        shader.key(), key -> title + shader.main().text().replaceAll("(?m)^[ \\t]*\\n", ""));
            }
        }
        return String.join("\n", texts.values());
    }
}
