package org.texgen.core.image.awt;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageMetadata;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.color.ColorSpace;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.image.awt.AwtProcess.Decoded;

/** Reads a TIFF file's first page with TwelveMonkeys. It takes the samples as they are, where AWT would apply a profile. */
final class TiffDecoder {
    private static final int WHITE_IS_ZERO = 0;
    private static final int PALETTE = 3;
    private static final int SIGNED = 2;

    private final TIFFImageMetadata tags;
    private final ColorModel model;
    private final int bits;
    private final boolean floats;
    private final boolean signed;
    private final boolean cmyk;
    private final boolean paletted;
    /** Whether a sample measures ink. The reader itself turns over whole numbers where white is zero. */
    private final boolean inverted;

    private TiffDecoder(TIFFImageMetadata tags, ColorModel model) {
        this.tags = tags;
        this.model = model;
        this.bits = tag(TIFF.TAG_BITS_PER_SAMPLE, 1);
        this.floats =
                model.getTransferType() == DataBuffer.TYPE_FLOAT || model.getTransferType() == DataBuffer.TYPE_DOUBLE;
        this.signed = tag(TIFF.TAG_SAMPLE_FORMAT, 1) == SIGNED;
        this.cmyk = model.getColorSpace().getType() == ColorSpace.TYPE_CMYK;
        int meaning = tag(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1);
        this.paletted = meaning == PALETTE || model instanceof IndexColorModel;
        this.inverted = cmyk || (floats && meaning == WHITE_IS_ZERO);
    }

    static Decoded decode(byte[] content, Consumer<Size> accepted) throws IOException {
        ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
        CheckedInput input = new CheckedInput(content);
        reader.setInput(input);
        ImageTypeSpecifier type = reader.getRawImageType(0);
        TiffDecoder decoder = new TiffDecoder((TIFFImageMetadata) reader.getImageMetadata(0), type.getColorModel());
        Size size = input.accept(reader.getWidth(0), reader.getHeight(0), decoder.depth());
        decoder.requireData(TIFF.TAG_STRIP_OFFSETS, TIFF.TAG_STRIP_BYTE_COUNTS, content.length);
        decoder.requireData(TIFF.TAG_TILE_OFFSETS, TIFF.TAG_TILE_BYTE_COUNTS, content.length);
        accepted.accept(size);
        ImageReadParam asStored = reader.getDefaultReadParam();
        asStored.setDestinationType(type);
        // read() clamps floats to 0..1, and readRaster() leaves YCbCr and Lab as they are.
        Raster raster = decoder.floats
                ? reader.readRaster(0, asStored)
                : reader.read(0, asStored).getRaster();
        return new Decoded(decoder.pixels(raster, size), decoder.tag(TIFF.TAG_ORIENTATION, 1), decoder.notes());
    }

    private long[] numbers(int tag) {
        Entry entry = tags.getTIFFField(tag);
        if (entry == null) {
            return new long[0];
        }
        Object value = entry.getValue();
        return value instanceof Number one
                ? new long[] {one.longValue()}
                : IntStream.range(0, Array.getLength(value))
                        .mapToLong(i -> Array.getLong(value, i))
                        .toArray();
    }

    private int tag(int tag, int otherwise) {
        return (int) Arrays.stream(numbers(tag)).findFirst().orElse(otherwise);
    }

    /** The codecs would take what is missing for zeros. */
    private void requireData(int offsetsTag, int lengthsTag, int fileBytes) throws EOFException {
        long[] offsets = numbers(offsetsTag);
        long[] lengths = numbers(lengthsTag);
        for (int i = 0; i < Math.min(offsets.length, lengths.length); i++) {
            if (offsets[i] + lengths[i] > fileBytes) {
                throw new EOFException();
            }
        }
    }

    private Pixels.Depth depth() {
        return floats || bits > Short.SIZE
                ? Pixels.Depth.FLOAT
                : bits > Byte.SIZE ? Pixels.Depth.SHORT : Pixels.Depth.BYTE;
    }

    private List<String> notes() {
        return cmyk ? List.of("is CMYK, which is turned into RGB without a colour profile") : List.of();
    }

    private Pixels pixels(Raster raster, Size size) {
        Pixels pixels = new Pixels(size, depth());
        int bands = raster.getNumBands();
        double[] stored = new double[bands * size.width()];
        float[] row = new float[4 * size.width()];
        for (int y = 0; y < size.height(); y++) {
            raster.getPixels(0, y, size.width(), 1, stored);
            for (int x = 0; x < size.width(); x++) {
                if (paletted) {
                    lookUp(raster.getDataElements(x, y, null), row, 4 * x);
                } else {
                    convert(stored, x * bands, row, 4 * x);
                }
            }
            pixels.setRow(y, row);
        }
        return pixels;
    }

    /** For a palette, which has no profile. */
    private void lookUp(Object texel, float[] rgba, int to) {
        int argb = model.getRGB(texel);
        for (int channel = 0; channel < 4; channel++) {
            rgba[to + channel] = (Integer.rotateLeft(argb, 16 + 8 * channel) & 0xff) / 255f;
        }
    }

    private void convert(double[] stored, int from, float[] rgba, int to) {
        int colours = model.getNumColorComponents();
        float alpha = model.hasAlpha() ? fraction(stored[from + colours]) : 1;
        float coverage = model.isAlphaPremultiplied() && alpha > 0 ? alpha : 1;
        float unblackened = cmyk ? 1 - fraction(stored[from + 3]) / coverage : 1;
        for (int channel = 0; channel < 3; channel++) {
            float value = fraction(stored[from + Math.min(channel, colours - 1)]) / coverage;
            rgba[to + channel] = inverted ? (1 - value) * unblackened : value;
        }
        rgba[to + 3] = alpha;
    }

    /** The whole range of a signed number becomes 0..1. */
    private float fraction(double sample) {
        if (floats) {
            return (float) sample;
        }
        long full = (1L << bits) - 1;
        return (float) ((((long) sample + (signed ? full / 2 + 1 : 0)) & full) / (double) full);
    }
}
