package org.texgen.repl.window;

import static org.lwjgl.opengl.GL41C.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.lwjgl.system.MemoryUtil;
import org.texgen.core.image.Size;
import org.texgen.repl.live.screen.ScreenProgram;

/** Draws text and flat shapes over the picture, between {@link #begin} and {@link #end}. Positions are points. */
final class OverlayPainter implements AutoCloseable {
    /** Two floats of position, two of atlas position, and four bytes of colour. */
    static final int VERTEX_BYTES = 20;

    private static final int QUAD_BYTES = 6 * VERTEX_BYTES;

    private final ScreenProgram program = new ScreenProgram(OverlayPainter.class, "overlay.vert", "overlay.frag");
    private final int vertexBuffer = glGenBuffers();
    private final int indexBuffer = glGenBuffers();
    private final ByteBuffer quads = MemoryUtil.memAlloc(1024 * QUAD_BYTES).order(ByteOrder.nativeOrder());
    private final float scale;
    private final FontAtlas font;
    private Size window = Size.square(1);

    /** Makes a painter for a display with {@code scale} pixels to the point. */
    OverlayPainter(float scale) {
        this.scale = scale;
        this.font = new FontAtlas(scale);
    }

    FontAtlas font() {
        return font;
    }

    float scale() {
        return scale;
    }

    float width() {
        return window.width() / scale;
    }

    float height() {
        return window.height() / scale;
    }

    void begin(Size framebuffer) {
        window = framebuffer;
        glViewport(0, 0, window.width(), window.height());
        glEnable(GL_BLEND);
        glBlendEquation(GL_FUNC_ADD);
        glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
        program.use(font.texture(), GL_LINEAR, GL_CLAMP_TO_EDGE);
        glUniform2f(program.uniform("extent"), width(), height());
        glBindBuffer(GL_ARRAY_BUFFER, vertexBuffer);
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indexBuffer);
        glVertexAttribPointer(0, 2, GL_FLOAT, false, VERTEX_BYTES, 0);
        glVertexAttribPointer(1, 2, GL_FLOAT, false, VERTEX_BYTES, 8);
        glVertexAttribPointer(2, 4, GL_UNSIGNED_BYTE, true, VERTEX_BYTES, 16);
        for (int attribute = 0; attribute < 3; attribute++) {
            glEnableVertexAttribArray(attribute);
        }
    }

    /** Fills a rectangle with a colour given as 0xRRGGBBAA. */
    void fill(float x, float y, float width, float height, int color) {
        quad(x, y, new FontAtlas.Glyph(0, 0, width, height, 0.5f, font.solidV(), 0.5f, font.solidV()), color);
    }

    void text(float x, float y, String text, int color) {
        float left = Math.round(x * scale) / scale;
        float top = Math.round(y * scale) / scale;
        for (int codePoint : text.codePoints().toArray()) {
            quad(left, top, font.glyph(codePoint), color);
            left += font.advance();
        }
    }

    private void quad(float x, float y, FontAtlas.Glyph box, int color) {
        if (quads.remaining() < QUAD_BYTES) {
            flush();
        }
        for (int corner : new int[] {0, 1, 2, 2, 1, 3}) {
            boolean right = corner % 2 == 1;
            boolean low = corner >= 2;
            quads.putFloat(x + box.x() + (right ? box.width() : 0)).putFloat(y + box.y() + (low ? box.height() : 0));
            quads.putFloat(right ? box.u1() : box.u0()).putFloat(low ? box.v1() : box.v0());
            for (int shift = 24; shift >= 0; shift -= 8) {
                quads.put((byte) (color >> shift));
            }
        }
    }

    private void flush() {
        if (quads.position() > 0) {
            glBufferData(GL_ARRAY_BUFFER, quads.flip(), GL_STREAM_DRAW);
            glDrawArrays(GL_TRIANGLES, 0, quads.limit() / VERTEX_BYTES);
            quads.clear();
        }
    }

    /** Takes a mesh with 16-bit indices for {@link #drawMesh}. */
    void loadMesh(ByteBuffer vertices, ByteBuffer indices) {
        flush();
        glBufferData(GL_ARRAY_BUFFER, vertices, GL_STREAM_DRAW);
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, indices, GL_STREAM_DRAW);
    }

    /** Draws some of the mesh's indices, clipped to a rectangle. */
    void drawMesh(int first, int count, float x, float y, float width, float height) {
        glEnable(GL_SCISSOR_TEST);
        glScissor(
                (int) (x * scale),
                window.height() - (int) ((y + height) * scale),
                (int) Math.max(0, width * scale),
                (int) Math.max(0, height * scale));
        glDrawElements(GL_TRIANGLES, count, GL_UNSIGNED_SHORT, (long) first * Short.BYTES);
        glDisable(GL_SCISSOR_TEST);
    }

    void end() {
        flush();
        glDisable(GL_BLEND);
    }

    @Override
    public void close() {
        program.close();
        font.close();
        glDeleteBuffers(vertexBuffer);
        glDeleteBuffers(indexBuffer);
        MemoryUtil.memFree(quads);
    }
}
