package org.texgen.core.shader;

import org.texgen.core.operator.CommonParams;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.Param;
import org.texgen.core.plan.Step;

/** Writes the expressions with which a step reads a composed input, and with which a composed step reads a stored one. */
final class ExactReads {
    private final Bindings names;
    private final Scope scope;
    private final Step step;

    ExactReads(Bindings names) {
        this.names = names;
        this.scope = names.scope;
        this.step = names.step;
    }

    /** The footprint at {@code tg_p}. A built-in that asks for mipmaps is known to move its input without a jump. */
    private String footprint(Param input) {
        boolean mayJump =
                !(input.is(Param.Trait.MIPMAPS) && step.filter().signature().isBuiltIn());
        return step.filter().rigid()
                ? scope.footprint()
                : "tg_stretched(" + scope.footprint() + ", " + scope.uv() + ", tg_p, " + mayJump + ")";
    }

    void declareComposed(Param param, Step input) {
        String name = param.name();
        if (names.wants(name)) {
            Filter filter = step.filter();
            if (filter.readsOnlyHere(param) || filter.code().callsWithoutArguments(name)) {
                names.function("vec4", name, "", scope.valueOf(input));
            }
            if (!filter.readsOnlyHere(param)) {
                String edges = Integer.toString(step.optionIndex(CommonParams.WRAP));
                String place = "tg_wrapped(tg_p, " + edges + ")";
                names.function("vec4", name, "vec2 tg_p", scope.call(input, place, footprint(param), edges));
                names.function(
                        "vec4",
                        name,
                        "vec2 tg_p, float tg_level",
                        scope.call(
                                input,
                                place,
                                "vec2(tg_widest(" + scope.footprint() + ") * exp2(2.0 * tg_level))",
                                edges));
            }
        }
        names.alias(name + "Size", scope.resolution());
    }

    /** A stored texture at the scope's position. Beyond a border that does not repeat, it is clamped. */
    String here(TextureReads stored) {
        String inset = "0.5 / vec2(textureSize(" + stored.sampler() + ", 0))";
        String place = "(" + scope.edges() + " == 0 ? " + scope.uv() + " : clamp(" + scope.uv() + ", " + inset
                + ", 1.0 - " + inset + "))";
        return stored.at(place, level(stored, scope.footprint()));
    }

    /** A stored texture at {@code tg_p}. */
    String anywhere(TextureReads stored, Param input) {
        return stored.at("tg_p", level(stored, footprint(input)));
    }

    /** A stored texture at {@code tg_p} and {@code tg_level}, but no finer than the footprint. */
    String atLevel(TextureReads stored) {
        return stored.at("tg_p", "max(tg_level, " + level(stored, scope.footprint()) + ")");
    }

    private static String level(TextureReads stored, String footprint) {
        String ratios = "vec2(textureSize(" + stored.sampler() + ", 0)) / tg_resolution";
        return "max(0.5 * log2(tg_widest(" + footprint + ") * tg_widest(" + ratios + " * " + ratios + ")), 0.0)";
    }
}
