package org.texgen.core.pack;

import static org.texgen.core.pack.FormatChecks.damaged;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.texgen.core.source.UserError;

/** The outside of a file: its magic number, version and checksum, around the graph and the files that it holds. */
record Container(int version, ByteBuffer graph, List<ByteBuffer> files) {
    static final int LARGEST_GRAPH = 16 << 20;

    private static final byte[] MAGIC = {(byte) 0x89, 'T', 'X', 'G'};
    private static final int LATEST_VERSION = 3;

    static boolean hasMagic(byte[] content) {
        return content.length >= MAGIC.length && Arrays.equals(content, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    byte[] toBytes() {
        if (graph.remaining() > LARGEST_GRAPH) {
            throw new UserError("the graph takes more than " + (LARGEST_GRAPH >> 20) + " MB, which is the limit");
        }
        ByteWriter file = new ByteWriter()
                .raw(ByteBuffer.wrap(MAGIC))
                .count(version)
                .count(graph.remaining())
                .block(deflated())
                .count(files.size());
        files.forEach(file::block);
        ByteBuffer body = file.content();
        return ByteBuffer.allocate(body.remaining() + Integer.BYTES)
                .put(body.duplicate())
                .putInt(checksum(body))
                .array();
    }

    private ByteBuffer deflated() {
        Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
        try {
            deflater.setInput(graph.duplicate());
            deflater.finish();
            ByteBuffer result = ByteBuffer.allocate(graph.remaining() + graph.remaining() / 100 + 64);
            while (!deflater.finished()) {
                deflater.deflate(result);
            }
            return result.flip();
        } finally {
            deflater.end();
        }
    }

    static Container open(byte[] content) {
        if (!hasMagic(content)) {
            throw new UserError("it is no compact graph: it lacks the magic number");
        }
        if (content.length < MAGIC.length + 1 + Integer.BYTES) {
            throw damaged("it ends early");
        }
        ByteBuffer body = ByteBuffer.wrap(content, 0, content.length - Integer.BYTES);
        if (checksum(body) != ByteBuffer.wrap(content).getInt(body.limit())) {
            throw damaged("its checksum is wrong, so it was cut short or changed");
        }
        ByteReader in = new ByteReader(body.position(MAGIC.length));
        int version = in.count(Integer.MAX_VALUE);
        if (version < 1 || version > LATEST_VERSION) {
            throw new UserError("it has version " + version + " of the format, and this texgen reads versions 1 to "
                    + LATEST_VERSION);
        }
        int length = in.count(LARGEST_GRAPH);
        ByteBuffer graph = inflated(in.block(), length);
        List<ByteBuffer> files = in.list(in::block);
        in.requireEnd();
        return new Container(version, graph, files);
    }

    private static ByteBuffer inflated(ByteBuffer deflated, int length) {
        Inflater inflater = new Inflater(true);
        try {
            inflater.setInput(deflated);
            // One byte more shows a stream that is longer than it says.
            ByteBuffer graph = ByteBuffer.allocate(length + 1);
            inflater.inflate(graph);
            if (graph.position() != length) {
                throw damaged("its graph does not have the length that it states");
            }
            return graph.flip();
        } catch (DataFormatException e) {
            throw UserError.causedBy("it is damaged: its graph can't be inflated", e);
        } finally {
            inflater.end();
        }
    }

    private static int checksum(ByteBuffer body) {
        CRC32 crc = new CRC32();
        crc.update(body.duplicate());
        return (int) crc.getValue();
    }
}
