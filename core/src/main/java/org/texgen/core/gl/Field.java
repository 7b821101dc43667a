package org.texgen.core.gl;

import static org.lwjgl.opengl.GL43C.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.texgen.core.shader.Occasion;
import org.texgen.core.shader.Shader;

/** A solid's GLSL with the numbers and textures of one moment. It is all that a terrain's step gives: views mesh it. */
final class Field implements Body {
    /** Tells apart the moments of a step that moves. Later ones have greater versions. */
    final long version;

    private final List<Shader> stages;
    private final ByteBuffer numbers;
    private final List<Target> inputs;

    Field(List<Shader> stages, Occasion occasion, List<Target> inputs, long version) {
        this.stages = stages;

        this.version = version;
        numbers = ByteBuffer.allocateDirect(stages.get(0).uniforms().bytes()).order(ByteOrder.nativeOrder());
        stages.get(0).uniforms().write(numbers, occasion);
        this.inputs = inputs.stream().map(Target::retain).toList();
    }

    boolean readsTextures() {
        return !inputs.isEmpty();
    }

    /** Makes one of its compute shaders the next to be dispatched. */
    void use(int stage, Easel easel, Programs programs) {
        Shader shader = stages.get(stage);
        for (int unit = 0; unit < inputs.size(); unit++) {
            easel.bind(unit, inputs.get(unit), shader.samplers().get(unit).mode());
        }
        glUseProgram(programs.get(shader));
        easel.load(numbers);
    }

    @Override
    public long bytes() {
        return inputs.stream().mapToLong(Target::bytes).sum();
    }

    @Override
    public void close() {
        inputs.forEach(Target::release);
    }
}
