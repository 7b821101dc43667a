package org.texgen.script.files;

import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;

/** What a picture's alpha asks of a renderer. */
enum Coverage {
    OPAQUE,
    /** Pixels are there or not, but for the soft edges between the two. It can be drawn with no sorting. */
    CUT_OUT,
    BLENDED;

    /** How far from 0 or 1 an alpha must be to count as partial. */
    private static final float SLACK = 2.5f / 255;

    /** A partial pixel is on an edge if alpha changes by this much within {@link #REACH} pixels of it. */
    private static final float EDGE_STEP = 0.75f;

    private static final int REACH = 2;

    static Coverage of(Pixels picture) {
        if (picture.isOpaque()) {
            return OPAQUE;
        }
        Size size = picture.size();
        float[] row = new float[4 * size.width()];
        // The alphas of the rows within reach, each at its number modulo their count.
        float[][] alphas = new float[2 * REACH + 1][size.width()];
        long clear = 0;
        long edges = 0;
        long translucent = 0;
        for (int y = -REACH; y < size.height(); y++) {
            picture.getRow(Math.min(y + REACH, size.height() - 1), row);
            for (int x = 0; x < size.width(); x++) {
                alphas[(y + REACH) % alphas.length][x] = row[4 * x + 3];
            }
            for (int x = 0; y >= 0 && x < size.width(); x++) {
                float alpha = alphas[y % alphas.length][x];
                if (alpha <= SLACK) {
                    clear++;
                } else if (alpha < 1 - SLACK) {
                    boolean onEdge = step(alphas, Math.min(alphas.length, y + REACH + 1), x) >= EDGE_STEP;
                    edges += onEdge ? 1 : 0;
                    translucent += onEdge ? 0 : 1;
                }
            }
        }
        // Thin tips never reach full alpha, and must not make a leaf translucent.
        long allowed = Math.max(edges / 3, (size.area() - clear) / 200);
        return clear > 0 && translucent <= allowed ? CUT_OUT : BLENDED;
    }

    private static float step(float[][] alphas, int rows, int column) {
        float low = 1;
        float high = 0;
        for (int y = 0; y < rows; y++) {
            for (int x = Math.max(0, column - REACH); x <= Math.min(alphas[y].length - 1, column + REACH); x++) {
                float alpha = alphas[y][x];
                low = alpha < low ? alpha : low;
                high = alpha > high ? alpha : high;
            }
        }
        return high - low;
    }
}
