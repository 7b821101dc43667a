package org.texgen.core.shader;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.texgen.core.glsl.GlslCode;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Step;

/** Declares the names that one step's GLSL uses: only those, and each with the step's prefix. */
public final class Bindings {
    final Step step;
    final ShaderBuilder builder;
    final Scope scope;
    private final String prefix;
    private final Set<String> variables = new HashSet<>();
    private final Set<String> functions = new HashSet<>();

    Bindings(Step step, String prefix, ShaderBuilder builder, Scope scope) {
        this.scope = scope;
        this.step = step;
        this.prefix = prefix;
        this.builder = builder;
    }

    public Step step() {
        return step;
    }

    /** Whether the GLSL reads a texture of that name, through its functions or its sampler. */
    public boolean isSampled(String name) {
        return wants(name) || wants(name + "Sampler");
    }

    /** Adds a sampler of a GLSL type, and gives its name. */
    public String sampler(String type, Sampler sampler) {
        return builder.add(sampler, type);
    }

    GlslCode.Provided provided() {
        return new GlslCode.Provided(prefix, variables, functions);
    }

    /** Whether the GLSL uses the name, and it has no meaning yet. The first to claim a name gets it. */
    boolean wants(String name) {
        return step.filter().code().mentions(name) && !variables.contains(name) && !functions.contains(name);
    }

    /** Claims a name for a variable, and gives its spelling in the shader. */
    String variable(String name) {
        variables.add(name);
        return prefix + name;
    }

    public void constant(String type, String name, String value) {
        if (wants(name)) {
            builder.declarations.append("const " + type + " " + variable(name) + " = " + value + ";\n");
        }
    }

    public void uniform(String type, String name, Dependency dependency, Function<PassContext, double[]> value) {
        if (wants(name)) {
            builder.uniforms.add(type, variable(name), dependency, value);
        }
    }

    public void number(String type, String name, Dependency dependency, ToDoubleFunction<PassContext> value) {
        uniform(type, name, dependency, now -> new double[] {value.applyAsDouble(now)});
    }

    void size(String name, Dependency dependency, Function<PassContext, Size> size) {
        uniform("vec2", name, dependency, size.andThen(Bindings::numbers));
    }

    static double[] numbers(Size size) {
        return new double[] {size.width(), size.height()};
    }

    /** A uniform that only generated code reads. */
    String hidden(String type, String name, Dependency dependency, Function<PassContext, double[]> value) {
        return builder.uniforms.add(type, prefix.replace("_", "h_") + name, dependency, value);
    }

    public void alias(String name, String target) {
        if (wants(name)) {
            builder.declarations.append("#define " + variable(name) + " " + target + "\n");
        }
    }

    public void function(String type, String name, String parameters, String expression) {
        functions.add(name);
        builder.declarations.append(
                type + " " + prefix + name + "(" + parameters + ") { return " + expression + "; }\n");
    }
}
