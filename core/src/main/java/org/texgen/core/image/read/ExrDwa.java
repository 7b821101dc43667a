package org.texgen.core.image.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texgen.core.image.read.ExrHeader.Channel;
import org.texgen.core.image.read.ExrHeader.SampleType;

/** OpenEXR's DWAA and DWAB. Rules in each chunk sort the channels: colour is coded much as in JPEG, alpha in runs, and the rest deflated. */
final class ExrDwa {
    /** The numbers that a chunk starts with. */
    private enum Field {
        VERSION,
        OTHERS_LENGTH,
        OTHERS_PACKED,
        AC_PACKED,
        DC_PACKED,
        RUNS_PACKED,
        RUNS_LENGTH,
        RUNS_EXPANDED,
        AC_COUNT,
        DC_COUNT,
        AC_DEFLATED
    }

    private static final int LOSSY = 1;
    private static final int RUNS = 2;
    private static final int END_OF_BLOCK = 0xff00;

    private final ExrChunk chunk;
    private final Map<Field, Long> fields = new EnumMap<>(Field.class);
    private final int[] schemes;
    /** By layer: its red, green and blue channels, or -1. */
    private final Map<String, int[]> colours = new LinkedHashMap<>();

    private final ByteBuffer others;
    private final CharBuffer ac;
    private final CharBuffer dc;
    private final ByteBuffer runs;
    private final ByteBuffer[] planes;

    private ExrDwa(ExrChunk chunk) {
        this.chunk = chunk;
        this.schemes = new int[chunk.channels().size()];
        this.planes = new ByteBuffer[schemes.length];
        ByteBuffer packed = chunk.packed();
        Stream.of(Field.values()).forEach(field -> fields.put(field, packed.getLong()));
        if (field(Field.VERSION) != 2) {
            throw FileKind.EXR.damaged("its DWA compression is not of version 2");
        }
        sortChannels(ExrHeader.take(packed, packed.getChar() - 2));
        others = ByteBuffer.wrap(inflate(Field.OTHERS_PACKED, field(Field.OTHERS_LENGTH)));
        ac = field(Field.AC_DEFLATED) != 0 || field(Field.AC_PACKED) == 0
                ? ByteBuffer.wrap(inflate(Field.AC_PACKED, 2 * field(Field.AC_COUNT)))
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asCharBuffer()
                : CharBuffer.wrap(
                        ExrHuffman.decode(ExrHeader.take(packed, field(Field.AC_PACKED)), field(Field.AC_COUNT)));
        dc = ExrCompression.fromDifferences(inflate(Field.DC_PACKED, 2 * field(Field.DC_COUNT)))
                .asCharBuffer();
        runs = ByteBuffer.wrap(ExrCompression.expandRuns(
                ByteBuffer.wrap(inflate(Field.RUNS_PACKED, field(Field.RUNS_LENGTH))),
                Math.min(chunk.bytes(), field(Field.RUNS_EXPANDED))));
    }

    static ByteBuffer[] decode(ExrChunk chunk) {
        return new ExrDwa(chunk).planes();
    }

    private long field(Field field) {
        long value = fields.getOrDefault(field, 0L);
        if (value < 0 || value > Integer.MAX_VALUE / 2) {
            throw FileKind.EXR.damaged("a chunk states an impossible length");
        }
        return value;
    }

    private byte[] inflate(Field packedLength, long length) {
        return Zlib.inflate(ExrHeader.take(chunk.packed(), field(packedLength)), length, FileKind.EXR);
    }

    /** A rule has the end of a name, a byte of flags, and a type of sample. */
    private void sortChannels(ByteBuffer rules) {
        for (int channel = 0; channel < schemes.length; channel++) {
            Channel described = chunk.channels().get(channel);
            String layer = described.name().substring(0, described.name().lastIndexOf('.') + 1);
            String own = described.name().substring(layer.length());
            int[] colour = colours.computeIfAbsent(layer, any -> new int[] {-1, -1, -1});
            for (rules.rewind(); rules.hasRemaining(); ) {
                String name = ExrHeader.name(rules);
                int flags = Byte.toUnsignedInt(rules.get());
                boolean typeFits = SampleType.numbered(rules.get()) == described.type();
                if (typeFits && ((flags & 1) != 0 ? name.equalsIgnoreCase(own) : name.equals(own))) {
                    schemes[channel] = flags >> 2 & 3;
                    if (flags >> 4 > 0) {
                        colour[(flags >> 4) - 1] = channel;
                    }
                }
            }
        }
    }

    private ByteBuffer[] planes() {
        colours.values().stream().filter(this::isWholeColour).forEach(this::decodeLossy);
        for (int channel = 0; channel < planes.length; channel++) {
            if (schemes[channel] == RUNS) {
                planes[channel] = joinBytes(channel);
            } else if (schemes[channel] != LOSSY) {
                planes[channel] = ExrHeader.take(others, chunk.planeBytes(channel));
            } else if (planes[channel] == null) {
                decodeLossy(channel);
            }
        }
        return planes;
    }

    private boolean isWholeColour(int[] channels) {
        return IntStream.of(channels)
                .allMatch(channel -> channel >= 0
                        && schemes[channel] == LOSSY
                        && chunk.columns(channel) == chunk.columns(channels[0])
                        && chunk.rows(channel) == chunk.rows(channels[0]));
    }

    /** The runs hold all the first bytes of a channel's samples, then all the second ones. */
    private ByteBuffer joinBytes(int channel) {
        ByteBuffer parted = ExrHeader.take(runs, chunk.planeBytes(channel));
        ByteBuffer plane = chunk.newPlane(channel);
        int bytes = chunk.sampleBytes(channel);
        for (int place = 0; place < bytes; place++) {
            for (int at = place; at < plane.limit(); at += bytes) {
                plane.put(at, parted.get());
            }
        }
        return plane;
    }

    /** One channel, or three that are coded together as YCbCr. */
    private void decodeLossy(int... channels) {
        int across = (chunk.columns(channels[0]) + CosineBlock.SIDE - 1) / CosineBlock.SIDE;
        int blocks = across * ((chunk.rows(channels[0]) + CosineBlock.SIDE - 1) / CosineBlock.SIDE);
        CharBuffer means = dc.slice(dc.position(), blocks * channels.length);
        dc.position(dc.position() + means.length());
        CosineBlock[] parts = new CosineBlock[channels.length];
        for (int i = 0; i < channels.length; i++) {
            parts[i] = new CosineBlock();
            planes[channels[i]] = chunk.newPlane(channels[i]);
        }
        for (int block = 0; block < blocks; block++) {
            for (int i = 0; i < channels.length; i++) {
                readBlock(means.get(i * blocks + block), parts[i]);
            }
            if (channels.length == 3) {
                toRgb(parts[0].samples, parts[1].samples, parts[2].samples);
            }
            for (int i = 0; i < channels.length; i++) {
                boolean linear = channels.length == 1
                        && chunk.channels().get(channels[i]).linear();
                store(parts[i].samples, channels[i], block % across, block / across, linear);
            }
        }
    }

    private void readBlock(char mean, CosineBlock block) {
        block.start(Half.toFloat(mean));
        for (int place = 1; place < block.samples.length; ) {
            char word = ac.get();
            if (word == END_OF_BLOCK) {
                break;
            } else if (word > END_OF_BLOCK) {
                place += word - END_OF_BLOCK;
            } else {
                block.set(place++, Half.toFloat(word));
            }
        }
        block.transform();
    }

    private static void toRgb(float[] luma, float[] blue, float[] red) {
        for (int i = 0; i < luma.length; i++) {
            float y = luma[i];
            float cb = blue[i];
            float cr = red[i];
            luma[i] = y + 1.5747f * cr;
            blue[i] = y - 0.1873f * cb - 0.4682f * cr;
            red[i] = y + 1.8556f * cb;
        }
    }

    private void store(float[] samples, int channel, int blockX, int blockY, boolean linear) {
        int columns = chunk.columns(channel);
        int width = Math.min(CosineBlock.SIDE, columns - blockX * CosineBlock.SIDE);
        int height = Math.min(CosineBlock.SIDE, chunk.rows(channel) - blockY * CosineBlock.SIDE);
        boolean halves = chunk.sampleBytes(channel) == 2;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int coded = Half.of(samples[y * CosineBlock.SIDE + x]);
                char half = linear ? (char) coded : Linear.BY_CODED[coded];
                int at = (blockY * CosineBlock.SIDE + y) * columns + blockX * CosineBlock.SIDE + x;
                if (halves) {
                    planes[channel].putChar(2 * at, half);
                } else {
                    planes[channel].putFloat(4 * at, Half.toFloat(half));
                }
            }
        }
    }

    /** Light is coded with a gamma up to 1, and as a logarithm above. */
    private static final class Linear {
        static final char[] BY_CODED = new char[1 << 16];

        static {
            for (int half = 0; half < BY_CODED.length; half++) {
                float coded = Math.abs(Half.toFloat(half));
                double light = coded <= 1 ? Math.pow(coded, 2.2) : Math.exp(2.2 * (coded - 1));
                BY_CODED[half] = (char) (Float.isFinite(coded) ? Half.of((float) light) | (half & 0x8000) : 0);
            }
        }
    }
}
