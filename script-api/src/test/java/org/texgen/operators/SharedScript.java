package org.texgen.operators;

import org.texgen.core.graph.Node;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Planner;
import org.texgen.core.plan.Strategy;
import org.texgen.script.Script;
import org.texgen.script.TestRendering;

/** Draws many pictures cheaply: the library is loaded once, and nothing is fused, so each operator compiles once. */
final class SharedScript {
    private final Script script = TestRendering.script();

    /** The definitions may use the inputs that {@link Picture} has. */
    SharedScript(String definitions) {
        script.evaluate(Picture.INPUTS + definitions, "definitions");
    }

    Picture draw(String code, int width, int height) {
        Node texture =
                script.evaluate(code, "test").scene().orElseThrow().picture().orElseThrow();
        Plan plan =
                Planner.plan(texture, new Size(width, height), Strategy.ONCE).unfused();
        Pixels pixels = TestRendering.draw(TestRendering.renderer(), plan, 0);
        return Picture.of(width, height, (x, y) -> Picture.rgba(channel -> pixels.get(x, y, channel)));
    }
}
