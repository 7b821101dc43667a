package org.texgen.core.image.read;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import org.joml.Vector3d;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.read.ExrHeader.Box;
import org.texgen.core.image.read.ExrHeader.Channel;

/** Puts the samples of an OpenEXR file's data window into the picture, which is its display window. */
final class ExrCanvas {
    /** One of the file's channels on its way into one of the picture's. Chunks may come from several threads. */
    interface Target {
        void put(ExrChunk chunk, ByteBuffer[] planes);

        /** After the last chunk. */
        default void finish() {}
    }

    private final ExrHeader header;
    private final FloatBuffer picture;

    ExrCanvas(ExrHeader header, Pixels pixels) {
        this.header = header;
        this.picture = pixels.data().asFloatBuffer();
    }

    void makeOpaque() {
        for (int alpha = 3; alpha < picture.limit(); alpha += 4) {
            picture.put(alpha, 1);
        }
    }

    Target target(int source, int channel) {
        if (header.channels.get(source).isSubsampled()) {
            return new Subsampled(source, channel);
        }
        return (chunk, planes) -> {
            Box box = chunk.box();
            Box shown = shown(box);
            boolean halves = chunk.sampleBytes(source) == 2;
            for (long y = shown.top(); y < shown.top() + shown.height(); y++) {
                int from = (int) ((y - box.top()) * box.width() + shown.left() - box.left());
                int to = place(shown.left(), y) + channel;
                for (int x = 0; x < shown.width(); x++) {
                    picture.put(to + 4 * x, sample(planes[source], from + x, halves));
                }
            }
        };
    }

    private static float sample(ByteBuffer plane, int index, boolean halves) {
        return halves ? Half.toFloat(plane.getChar(2 * index)) : plane.getFloat(4 * index);
    }

    /** The part that lies in the picture. Its sides may be negative. */
    private Box shown(Box box) {
        Box display = header.display;
        long left = Math.max(box.left(), display.left());
        long top = Math.max(box.top(), display.top());
        long right = Math.min(box.left() + box.width(), display.left() + display.width());
        long bottom = Math.min(box.top() + box.height(), display.top() + display.height());
        return new Box(left, top, right - left, bottom - top);
    }

    private int place(long x, long y) {
        return (int) (4 * ((y - header.display.top()) * header.display.width() + x - header.display.left()));
    }

    /** Takes (R - Y) / Y in red, Y in green, and (B - Y) / Y in blue. */
    void chromaToRgb() {
        Vector3d weights = header.luminanceWeights();
        for (int at = 0; at < picture.limit(); at += 4) {
            float luminance = picture.get(at + 1);
            float red = (picture.get(at) + 1) * luminance;
            float blue = (picture.get(at + 2) + 1) * luminance;
            float green = (float) ((luminance - red * weights.x - blue * weights.z) / weights.y);
            picture.put(at, red).put(at + 1, green).put(at + 2, blue);
        }
    }

    /** Gathers all its samples, and then interpolates between them. */
    private final class Subsampled implements Target {
        private final int source;
        private final int channel;
        private final Channel described;
        private final int columns;
        private final int rows;
        private final float[] samples;

        Subsampled(int source, int channel) {
            this.source = source;
            this.channel = channel;
            described = header.channels.get(source);
            columns = described.columnsIn(header.data);
            rows = described.rowsIn(header.data);
            Box data = header.data;
            if (header.tiled || data.left() % described.stepX() != 0 || data.top() % described.stepY() != 0) {
                throw FileKind.EXR.damaged("a channel's subsampling does not fit the picture");
            }
            samples = new float[columns * rows];
        }

        @Override
        public void put(ExrChunk chunk, ByteBuffer[] planes) {
            int firstRow = (int) ((chunk.box().top() - header.data.top() + described.stepY() - 1) / described.stepY());
            boolean halves = chunk.sampleBytes(source) == 2;
            for (int i = 0, count = chunk.rows(source) * columns; i < count; i++) {
                samples[firstRow * columns + i] = sample(planes[source], i, halves);
            }
        }

        @Override
        public void finish() {
            Box shown = shown(header.data);
            for (long y = shown.top(); y < shown.top() + shown.height(); y++) {
                float down = (y - header.data.top()) / (float) described.stepY();
                int row = Math.min((int) down, rows - 1);
                for (long x = shown.left(); x < shown.left() + shown.width(); x++) {
                    float across = (x - header.data.left()) / (float) described.stepX();
                    float above = along(row, across);
                    float below = along(Math.min(row + 1, rows - 1), across);
                    picture.put(place(x, y) + channel, above + (below - above) * (down - row));
                }
            }
        }

        private float along(int row, float across) {
            int column = Math.min((int) across, columns - 1);
            float left = samples[row * columns + column];
            return left + (samples[row * columns + Math.min(column + 1, columns - 1)] - left) * (across - column);
        }
    }
}
