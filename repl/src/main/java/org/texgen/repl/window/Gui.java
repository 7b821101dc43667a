package org.texgen.repl.window;

import static org.lwjgl.nuklear.Nuklear.*;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.lwjgl.nuklear.NkAllocator;
import org.lwjgl.nuklear.NkBuffer;
import org.lwjgl.nuklear.NkContext;
import org.lwjgl.nuklear.NkConvertConfig;
import org.lwjgl.nuklear.NkDrawCommand;
import org.lwjgl.nuklear.NkDrawVertexLayoutElement;
import org.lwjgl.nuklear.NkRect;
import org.lwjgl.nuklear.NkUserFont;
import org.lwjgl.nuklear.NkUserFontGlyph;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** A Nuklear context that draws through an {@link OverlayPainter}. */
final class Gui implements AutoCloseable {
    /** All that 16-bit indices reach. Only the visible rows make vertices. */
    private static final int MOST_VERTICES = 65_535;

    private final NkAllocator allocator = NkAllocator.calloc()
            .alloc((handle, old, size) -> MemoryUtil.nmemAllocChecked(size))
            .mfree((handle, memory) -> MemoryUtil.nmemFree(memory));
    private final NkContext context = NkContext.calloc();
    private final NkUserFont font = NkUserFont.calloc();
    private final NkBuffer commands = NkBuffer.calloc();
    private final ByteBuffer vertices = MemoryUtil.memAlloc(MOST_VERTICES * OverlayPainter.VERTEX_BYTES);
    private final ByteBuffer indices = MemoryUtil.memAlloc(MOST_VERTICES * 3 * Short.BYTES);
    private final OverlayPainter painter;

    Gui(OverlayPainter painter) {
        this.painter = painter;
        FontAtlas atlas = painter.font();
        font.height(FontAtlas.LINE_HEIGHT)
                .width((handle, height, text, bytes) -> characters(text, bytes) * atlas.advance())
                .query((handle, height, glyph, codePoint, next) ->
                        describe(atlas, codePoint, NkUserFontGlyph.create(glyph)));
        nk_init(context, allocator, font);
        nk_buffer_init(commands, allocator, 4096);
    }

    private static int characters(long utf8, int bytes) {
        int count = 0;
        for (int i = 0; i < bytes; i++) {
            count += (MemoryUtil.memGetByte(utf8 + i) & 0xc0) == 0x80 ? 0 : 1;
        }
        return count;
    }

    private static void describe(FontAtlas atlas, int codePoint, NkUserFontGlyph into) {
        FontAtlas.Glyph glyph = atlas.glyph(codePoint);
        into.width(glyph.width()).height(glyph.height()).xadvance(atlas.advance());
        into.offset().set(glyph.x(), glyph.y());
        into.uv(0).set(glyph.u0(), glyph.v0());
        into.uv(1).set(glyph.u1(), glyph.v1());
    }

    NkContext context() {
        return context;
    }

    /** Draws the widgets that were declared since the last call. */
    void paint() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            NkBuffer vertexBuffer = NkBuffer.malloc(stack);
            NkBuffer indexBuffer = NkBuffer.malloc(stack);
            nk_buffer_init_fixed(vertexBuffer, vertices.clear());
            nk_buffer_init_fixed(indexBuffer, indices.clear());
            nk_convert(context, commands, vertexBuffer, indexBuffer, conversion(stack));
            painter.loadMesh(
                    vertices.limit((int) vertexBuffer.allocated()), indices.limit((int) indexBuffer.allocated()));
        }
        int first = 0;
        for (NkDrawCommand command = nk__draw_begin(context, commands);
                command != null;
                command = nk__draw_next(command, commands, context)) {
            NkRect clip = command.clip_rect();
            painter.drawMesh(first, command.elem_count(), clip.x(), clip.y(), clip.w(), clip.h());
            first += command.elem_count();
        }
        nk_clear(context);
        nk_buffer_clear(commands);
    }

    private NkConvertConfig conversion(MemoryStack stack) {
        NkDrawVertexLayoutElement.Buffer layout = NkDrawVertexLayoutElement.calloc(4, stack);
        layout.get(0).set(NK_VERTEX_POSITION, NK_FORMAT_FLOAT, 0);
        layout.get(1).set(NK_VERTEX_TEXCOORD, NK_FORMAT_FLOAT, 8);
        layout.get(2).set(NK_VERTEX_COLOR, NK_FORMAT_R8G8B8A8, 16);
        layout.get(3).set(NK_VERTEX_ATTRIBUTE_COUNT, NK_FORMAT_COUNT, 0);
        NkConvertConfig config = NkConvertConfig.calloc(stack)
                .vertex_layout(layout)
                .vertex_size(OverlayPainter.VERTEX_BYTES)
                .vertex_alignment(Float.BYTES)
                .circle_segment_count(16)
                .arc_segment_count(16)
                .curve_segment_count(16)
                .global_alpha(1)
                .shape_AA(NK_ANTI_ALIASING_OFF)
                .line_AA(NK_ANTI_ALIASING_OFF);
        config.tex_null().uv().set(0.5f, painter.font().solidV());
        return config;
    }

    @Override
    public void close() {
        nk_buffer_free(commands);
        nk_free(context);
        Objects.requireNonNull(font.width()).free();
        Objects.requireNonNull(font.query()).free();
        Objects.requireNonNull(allocator.alloc()).free();
        Objects.requireNonNull(allocator.mfree()).free();
        commands.free();
        font.free();
        context.free();
        allocator.free();
        MemoryUtil.memFree(vertices);
        MemoryUtil.memFree(indices);
    }
}
