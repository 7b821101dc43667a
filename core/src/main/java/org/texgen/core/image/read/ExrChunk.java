package org.texgen.core.image.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.texgen.core.image.read.ExrHeader.Box;
import org.texgen.core.image.read.ExrHeader.Channel;

/** Some scanlines or a tile of an OpenEXR file. Decoding it gives a plane for each channel: rows of samples, as bytes. */
record ExrChunk(List<Channel> channels, Box box, ByteBuffer packed) {
    int columns(int channel) {
        return channels.get(channel).columnsIn(box);
    }

    int rows(int channel) {
        return channels.get(channel).rowsIn(box);
    }

    int sampleBytes(int channel) {
        return channels.get(channel).type().bytes();
    }

    long planeBytes(int channel) {
        return (long) columns(channel) * rows(channel) * sampleBytes(channel);
    }

    long bytes() {
        return IntStream.range(0, channels.size()).mapToLong(this::planeBytes).sum();
    }

    ByteBuffer newPlane(int channel) {
        return ByteBuffer.allocate((int) planeBytes(channel)).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Planes that {@code readRow} fills in the order of scanlines: each has a row of every channel that is sampled there. */
    ByteBuffer[] byScanline(ObjIntConsumer<ByteBuffer> readRow) {
        ByteBuffer[] planes =
                IntStream.range(0, channels.size()).mapToObj(this::newPlane).toArray(ByteBuffer[]::new);
        for (long y = box.top(); y < box.top() + box.height(); y++) {
            for (int channel = 0; channel < planes.length; channel++) {
                if (y % channels.get(channel).stepY() == 0) {
                    readRow.accept(planes[channel], channel);
                }
            }
        }
        return planes;
    }
}
