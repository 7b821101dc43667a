package org.texgen.repl.window;

import static org.lwjgl.opengl.GL41C.*;

import java.nio.ByteBuffer;
import org.lwjgl.stb.STBTTPackContext;
import org.lwjgl.stb.STBTTPackedchar;
import org.lwjgl.stb.STBTruetype;
import org.lwjgl.system.MemoryUtil;
import org.texgen.core.source.Resources;

/** A fixed-width font, drawn for one display scale. Its measures are in points: pixels divided by that scale. */
final class FontAtlas implements AutoCloseable {
    static final float LINE_HEIGHT = 16;

    private static final String FONT = "/net/sf/jasperreports/fonts/dejavu/DejaVuSansMono.ttf";
    private static final float FONT_HEIGHT = 15;
    private static final float BASELINE = 12;
    private static final int FIRST = ' ';

    /** The end of Cyrillic, which follows Latin and Greek. */
    private static final int LAST = 0x45f;

    /** A glyph's box, from the top left corner of its cell, and its place in the atlas. */
    record Glyph(float x, float y, float width, float height, float u0, float v0, float u1, float v1) {}

    private final Glyph[] glyphs = new Glyph[LAST - FIRST + 1];
    private final int texture = glGenTextures();
    private final int side;
    private final float advance;

    FontAtlas(float scale) {
        side = (int) Math.ceil(512 * Math.max(1, scale) / 4) * 4;
        ByteBuffer font = readFont();
        ByteBuffer coverage = MemoryUtil.memCalloc(side * side);
        try (STBTTPackContext packer = STBTTPackContext.malloc();
                STBTTPackedchar.Buffer packed = STBTTPackedchar.calloc(glyphs.length)) {
            STBTruetype.stbtt_PackBegin(packer, coverage, side, side - 2, 0, 1);
            STBTruetype.stbtt_PackFontRange(packer, font, 0, FONT_HEIGHT * scale, FIRST, packed);
            STBTruetype.stbtt_PackEnd(packer);
            advance = Math.round(packed.get(0).xadvance()) / scale;
            for (int i = 0; i < glyphs.length; i++) {
                glyphs[i] = glyph(packed.get(i), scale);
            }
            // The last two rows are solid, for plain fills.
            MemoryUtil.memSet(MemoryUtil.memAddress(coverage, side * (side - 2)), 0xff, 2L * side);
            glBindTexture(GL_TEXTURE_2D, texture);
            glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, side, side, 0, GL_RED, GL_UNSIGNED_BYTE, coverage);
        } finally {
            MemoryUtil.memFree(coverage);
            MemoryUtil.memFree(font);
        }
    }

    private Glyph glyph(STBTTPackedchar packed, float scale) {
        return new Glyph(
                packed.xoff() / scale,
                (packed.yoff() + Math.round(BASELINE * scale)) / scale,
                (packed.x1() - packed.x0()) / scale,
                (packed.y1() - packed.y0()) / scale,
                (float) packed.x0() / side,
                (float) packed.y0() / side,
                (float) packed.x1() / side,
                (float) packed.y1() / side);
    }

    private static ByteBuffer readFont() {
        byte[] bytes = Resources.bytes(FontAtlas.class, FONT);
        return MemoryUtil.memAlloc(bytes.length).put(0, bytes);
    }

    Glyph glyph(int codePoint) {
        int known = codePoint > LAST ? '?' : Math.max(FIRST, codePoint);
        return glyphs[known - FIRST];
    }

    /** The width of every character. */
    float advance() {
        return advance;
    }

    int texture() {
        return texture;
    }

    /** The v at which the atlas is solid, at any u. */
    float solidV() {
        return (side - 1f) / side;
    }

    @Override
    public void close() {
        glDeleteTextures(texture);
    }
}
