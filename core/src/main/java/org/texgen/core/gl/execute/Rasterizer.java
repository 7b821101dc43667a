package org.texgen.core.gl.execute;

import static org.lwjgl.opengl.GL11C.GL_BLEND;
import static org.lwjgl.opengl.GL11C.GL_COLOR_LOGIC_OP;
import static org.lwjgl.opengl.GL11C.GL_ONE;
import static org.lwjgl.opengl.GL11C.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL11C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL11C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL11C.GL_TRIANGLE_STRIP;
import static org.lwjgl.opengl.GL11C.glBlendFunc;
import static org.lwjgl.opengl.GL11C.glDisable;
import static org.lwjgl.opengl.GL11C.glDrawArrays;
import static org.lwjgl.opengl.GL11C.glEnable;
import static org.lwjgl.opengl.GL11C.glScissor;
import static org.lwjgl.opengl.GL14C.GL_FUNC_ADD;
import static org.lwjgl.opengl.GL14C.GL_MAX;
import static org.lwjgl.opengl.GL14C.glBlendEquation;
import static org.lwjgl.opengl.GL31C.glDrawArraysInstanced;

import org.texgen.core.gl.context.Driver;
import org.texgen.core.image.Size;
import org.texgen.core.operator.Stage;
import org.texgen.core.plan.Pass;
import org.texgen.core.shader.Shader;

/** Issues the draw calls of one pass over a picture, with the program and the textures that are in use. */
final class Rasterizer {
    /** Pixels are counted along strips of this many rows, so that the smallest band is a square. */
    private static final int STRIP = 8;

    /** About as many pixels take as long as placing one instance. */
    private static final long PIXELS_FOR_AN_INSTANCE = 32;

    private final boolean avoidsOpaque = Driver.current().compilesOpaqueShadersTwice();

    void draw(Shader shader, Pass pass, Bands bands, RunOptions options) {
        Stage stage = shader.draw().result().filter().stages().get(pass.stage());
        if (stage.instances() != null) {
            glEnable(GL_BLEND);
            glBlendEquation(stage.blend() == Stage.Blend.MAX ? GL_MAX : GL_FUNC_ADD);
            glBlendFunc(GL_ONE, stage.blend() == Stage.Blend.OVER ? GL_ONE_MINUS_SRC_ALPHA : GL_ONE);
        } else if (avoidsOpaque) {
            // The operation is GL_COPY, so the pixels are the same. It saves a third of the time to compile.
            glEnable(GL_COLOR_LOGIC_OP);
        }
        inBands(shader, pass, bands, options, () -> {
            if (stage.instances() == null) {
                glDrawArrays(GL_TRIANGLES, 0, 3);
            } else {
                glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, pass.instances());
            }
        });
        glDisable(GL_BLEND);
        glDisable(GL_COLOR_LOGIC_OP);
    }

    /** Repeats the draw calls under a scissor: whole strips where a band is that large, else a part of one. */
    private static void inBands(Shader shader, Pass pass, Bands bands, RunOptions options, Runnable drawCalls) {
        Size size = pass.size();
        long inStrip = (long) Math.ceil(size.width() / (double) STRIP) * STRIP * STRIP;
        long total = (long) Math.ceil(size.height() / (double) STRIP) * inStrip;
        // Each band places every instance again. Were bands to shrink because that is slow, there would be no end.
        long worthPlacing = shader.isBuiltIn() ? Math.min(PIXELS_FOR_AN_INSTANCE * pass.instances(), total / 16) : 0;
        long smallest = Math.max(STRIP * STRIP, worthPlacing / inStrip * inStrip);
        glEnable(GL_SCISSOR_TEST);
        bands.submit(shader, total, smallest, options, (first, wanted) -> {
            int top = (int) (first / inStrip * STRIP);
            long before = first % inStrip;
            boolean wholeStrips = before == 0 && wanted >= inStrip;
            long covered = wholeStrips
                    ? Math.min(wanted / inStrip * inStrip, total - first)
                    : Math.min(wanted, inStrip - before);
            glScissor(
                    (int) (before / STRIP),
                    top,
                    (int) (Math.min(covered, inStrip) / STRIP),
                    wholeStrips ? (int) (covered / inStrip * STRIP) : STRIP);
            drawCalls.run();
            return first + covered;
        });
        glDisable(GL_SCISSOR_TEST);
    }
}
