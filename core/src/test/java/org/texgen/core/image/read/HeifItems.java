package org.texgen.core.image.read;

/** Lets a fuzzer reach the reading of AVIF's and HEIC's boxes, without ffmpeg. */
public final class HeifItems {
    private HeifItems() {}

    public static void read(byte[] content) {
        HeifItem.of(content, FileKind.AVIF);
    }
}
