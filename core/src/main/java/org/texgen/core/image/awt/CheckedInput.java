package org.texgen.core.image.awt;

import javax.imageio.stream.ImageInputStreamImpl;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.source.UserError;

/** A file's content for TwelveMonkeys' readers, with texgen's limits on size in the place of theirs. */
final class CheckedInput extends ImageInputStreamImpl {
    /** Up to this, any file may claim its size: a flat picture can take very few bytes. */
    private static final long FREE_AREA = 4096 * 4096;

    private static final int MOST_PIXELS_PER_BYTE = 32_768;

    private final byte[] content;
    private boolean accepted;

    CheckedInput(byte[] content) {
        this.content = content;
    }

    /** The size that the header claims, if the file can hold it. */
    Size accept(long width, long height, Pixels.Depth depth) {
        if (width < 1 || height < 1 || width > Size.LONGEST_SIDE || height > Size.LONGEST_SIDE) {
            throw new UserError("it claims a size of " + width + "x" + height);
        }
        Size size = new Size((int) width, (int) height);
        Pixels.bytesFor(size, depth);
        if (size.area() > Math.max(FREE_AREA, (long) MOST_PIXELS_PER_BYTE * content.length)) {
            throw new UserError("it claims a size of " + size + " but has only " + content.length + " bytes");
        }
        accepted = true;
        return size;
    }

    /** The readers refuse a picture that is over 512 times as large as this, as valid masks are. */
    @Override
    public long length() {
        return accepted ? Integer.MAX_VALUE : content.length;
    }

    @Override
    public int read() {
        bitOffset = 0;
        return streamPos < content.length ? Byte.toUnsignedInt(content[(int) streamPos++]) : -1;
    }

    @Override
    public int read(byte[] into, int offset, int wanted) {
        bitOffset = 0;
        if (streamPos >= content.length) {
            return wanted == 0 ? 0 : -1;
        }
        int length = (int) Math.min(wanted, content.length - streamPos);
        System.arraycopy(content, (int) streamPos, into, offset, length);
        streamPos += length;
        return length;
    }
}
