package org.texgen.repl.export;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.texgen.core.gl.Renderer;
import org.texgen.core.gl.memory.RenderTarget;
import org.texgen.core.gl.readback.AsyncReadback;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.script.files.ExportedPicture;

/** Carries pictures to their sinks: while one is drawn, the one before is read back, and earlier ones are encoded. */
final class ReadbackPipeline implements AutoCloseable {
    private static final int KEPT_SPARE = 3;

    private record Transfer(AsyncReadback readback, Size size, ExportedPicture picture, long frame) {}

    private final Renderer renderer;
    private final EncoderQueue encoders;
    private final Deque<Transfer> underWay = new ArrayDeque<>();
    private final Deque<AsyncReadback> idle = new ArrayDeque<>();
    /** Used again, because the collector frees memory outside the heap only when gigabytes have piled up. */
    private final Queue<Pixels> spare = new ConcurrentLinkedQueue<>();

    /** With one thread, sinks get their pictures in order. */
    ReadbackPipeline(Renderer renderer, int threads) {
        this.renderer = renderer;
        this.encoders = new EncoderQueue(threads);
    }

    void send(RenderTarget drawn, ExportedPicture picture, long frame) {
        AsyncReadback readback = idle.isEmpty() ? new AsyncReadback() : idle.remove();
        underWay.add(new Transfer(readback, drawn.size(), picture, frame));
        renderer.startReading(drawn, picture.depth(), readback);
        while (underWay.size() > 1 || (!underWay.isEmpty() && readback.arrived())) {
            handOver(underWay.remove());
        }
    }

    /** Returns when every picture has reached its sink. */
    void drain() {
        while (!underWay.isEmpty()) {
            handOver(underWay.remove());
        }
        encoders.drain();
    }

    private void handOver(Transfer transfer) {
        idle.add(transfer.readback);
        Pixels pixels = blank(transfer.size, transfer.picture.depth(), transfer.readback.isGrey());
        transfer.readback.finish(pixels);
        encoders.add(Pixels.bytesFor(pixels.size(), pixels.depth()), () -> {
            transfer.picture.sink().accept(transfer.frame, pixels);
            spare.add(pixels);
        });
    }

    private Pixels blank(Size size, Pixels.Depth depth, boolean grey) {
        Pixels fitting = spare.stream()
                .filter(pixels ->
                        pixels.size().equals(size) && pixels.depth() == depth && pixels.hasOneChannel() == grey)
                .findFirst()
                .orElse(null);
        // Where none fits, one is dropped, so that they don't pile up. A few stay, as a material's maps take turns.
        spare.remove(fitting != null || spare.size() <= KEPT_SPARE ? fitting : spare.peek());
        return fitting != null ? fitting : grey ? Pixels.grey(size, depth) : new Pixels(size, depth);
    }

    @Override
    public void close() {
        encoders.close();
        underWay.forEach(transfer -> transfer.readback.close());
        idle.forEach(AsyncReadback::close);
    }
}
