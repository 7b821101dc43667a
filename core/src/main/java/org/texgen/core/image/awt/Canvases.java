package org.texgen.core.image.awt;

import java.awt.image.BufferedImage;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;

/** Turns AWT's pictures of 8 bits, with or without straight alpha, into texgen's. */
final class Canvases {
    private Canvases() {}

    static Pixels pixels(BufferedImage image) {
        Pixels pixels = new Pixels(new Size(image.getWidth(), image.getHeight()), Pixels.Depth.BYTE);
        int bands = image.getRaster().getNumBands();
        int[] samples = new int[bands * image.getWidth()];
        byte[] row = new byte[4 * image.getWidth()];
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRaster().getPixels(0, y, image.getWidth(), 1, samples);
            for (int i = 0; i < row.length; i++) {
                row[i] = (byte) (i % 4 < bands ? samples[i / 4 * bands + i % 4] : 0xff);
            }
            pixels.data().put(y * row.length, row);
        }
        return pixels;
    }
}
