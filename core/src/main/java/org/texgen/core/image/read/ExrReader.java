package org.texgen.core.image.read;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.image.read.ExrHeader.Box;
import org.texgen.core.image.read.ExrHeader.SampleType;

/**
 * Reads the first part of an OpenEXR file, at its full resolution. tinyexr is of no use here: it lacks DWA, and refuses
 * what ffmpeg writes.
 */
final class ExrReader {
    private static final int ABSENT = -1;
    private static final int ALPHA = 3;

    private final ByteBuffer file;
    private final ExrHeader header;
    private final List<String> names;
    /** The channels that feed red, green, blue and alpha. With {@link #chroma} they are RY, Y, BY and alpha. */
    private final int[] sources;

    private final boolean chroma;

    private ExrReader(byte[] content) {
        file = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        header = new ExrHeader(file);
        // Whole numbers are the ids of objects.
        names = header.channels.stream()
                .map(channel -> channel.type() == SampleType.UINT ? "" : channel.name())
                .toList();
        sources = chooseSources();
        chroma = sources[0] != sources[1] && names.get(sources[0]).equals("RY");
    }

    static Pixels decode(byte[] content) {
        try {
            return new ExrReader(content).picture();
        } catch (BufferUnderflowException end) {
            throw FileKind.EXR.cutShort();
        } catch (IndexOutOfBoundsException e) {
            throw FileKind.EXR.damaged("its compressed data is corrupt");
        }
    }

    private int[] chooseSources() {
        Optional<String> red = Stream.concat(
                        names.stream().filter("R"::equals), names.stream().filter(name -> name.endsWith(".R")))
                .findFirst();
        if (red.isPresent()) {
            return find(red.get().substring(0, red.get().length() - 1), "R", "G", "B", "A");
        } else if (names.containsAll(List.of("RY", "Y", "BY"))) {
            return find("", "RY", "Y", "BY", "A");
        } else if (names.contains("Y")) {
            return find("", "Y", "Y", "Y", "A");
        } else if (names.size() == 1 && !names.get(0).isEmpty()) {
            return new int[] {0, 0, 0, ABSENT};
        }
        throw FileKind.EXR.damaged("it has no R or Y channel");
    }

    private int[] find(String layer, String... channels) {
        return Stream.of(channels).mapToInt(name -> names.indexOf(layer + name)).toArray();
    }

    /** Where no pixels are stored the picture is black, and transparent if the file has alpha. */
    private Pixels picture() {
        Size size = new Size((int) header.display.width(), (int) header.display.height());
        Pixels.bytesFor(size, Pixels.Depth.FLOAT);
        Pixels.bytesFor(new Size((int) header.data.width(), (int) header.data.height()), Pixels.Depth.FLOAT);
        int table = file.position();
        IntStream.range(0, chunkCount()).forEach(index -> header.compression.check(chunk(table, index)));

        Pixels pixels = new Pixels(size, Pixels.Depth.FLOAT);
        ExrCanvas canvas = new ExrCanvas(header, pixels);
        if (sources[ALPHA] == ABSENT) {
            canvas.makeOpaque();
        }
        ExrCanvas.Target[] targets = IntStream.range(0, 4)
                .filter(channel -> sources[channel] != ABSENT)
                .mapToObj(channel -> canvas.target(sources[channel], channel))
                .toArray(ExrCanvas.Target[]::new);
        IntStream.range(0, chunkCount()).parallel().forEach(index -> {
            ExrChunk chunk = chunk(table, index);
            ByteBuffer[] planes = header.compression.decode(chunk);
            Stream.of(targets).forEach(target -> target.put(chunk, planes));
        });
        Stream.of(targets).forEach(ExrCanvas.Target::finish);
        if (chroma) {
            canvas.chromaToRgb();
        }
        return pixels;
    }

    private int chunksAcross() {
        return (int) ((header.data.width() + header.chunkWidth - 1) / header.chunkWidth);
    }

    /** Smaller levels come after these in the table. */
    private int chunkCount() {
        return chunksAcross() * (int) ((header.data.height() + header.chunkHeight - 1) / header.chunkHeight);
    }

    private ExrChunk chunk(int table, int index) {
        int column = index % chunksAcross();
        int row = index / chunksAcross();
        long x = (long) column * header.chunkWidth;
        long y = (long) row * header.chunkHeight;
        Box data = header.data;
        Box box = new Box(
                data.left() + x,
                data.top() + y,
                Math.min(header.chunkWidth, data.width() - x),
                Math.min(header.chunkHeight, data.height() - y));
        long offset = from(table + (long) index * Long.BYTES).getLong();
        ByteBuffer stored = from(offset);
        boolean inPlace = offset > table
                && (!header.multipart || stored.getInt() == 0)
                && (header.tiled
                        ? stored.getInt() == column && stored.getInt() == row && stored.getLong() == 0
                        : stored.getInt() == box.top());
        if (!inPlace) {
            throw FileKind.EXR.damaged("some of its " + (header.tiled ? "tiles" : "scanlines") + " are missing");
        }
        return new ExrChunk(header.channels, box, ExrHeader.take(stored, stored.getInt()));
    }

    private ByteBuffer from(long offset) {
        if (offset < 0 || offset > file.limit()) {
            throw FileKind.EXR.cutShort();
        }
        return file.duplicate().position((int) offset).order(ByteOrder.LITTLE_ENDIAN);
    }
}
