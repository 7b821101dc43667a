package org.texgen.core.solid;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3i;
import org.joml.Vector3ic;
import org.texgen.core.source.UserError;

/**
 * The cells in which a field is meshed. Corner c lies at {@code origin + (first + c) * cell}, so that grids with one
 * origin agree to the bit where they overlap.
 *
 * @param walled whether the solid is closed by a wall inside the outermost cells along x and z
 */
public record Grid(Vector3dc origin, Vector3dc cell, Vector3ic first, Vector3ic cells, boolean walled) {
    public static final Grid EMPTY = new Grid(new Vector3d(), new Vector3d(), new Vector3i(), new Vector3i(), false);
    public static final int LONGEST_SIDE = 1024;

    /** Their densities fill 128 MB, the storage block that drivers can be relied on to have. */
    public static final long MOST_CORNERS = 1L << 25;

    /** A word of signs holds the corners of this many cells. */
    private static final int WORD_CELLS = 31;

    /** Fills a box with cells that come as near to cubes of that side as whole numbers allow. */
    static Grid filling(Bounds bounds, double side, String advice) {
        Vector3d counts = bounds.size().div(side).round().max(new Vector3d(1));
        if (counts.get(counts.maxComponent()) > LONGEST_SIDE
                || (counts.x + 1) * (counts.y + 1) * (counts.z + 1) > MOST_CORNERS) {
            throw new UserError(
                    "%.0f x %.0f x %.0f cells are too many; the limits are %d a side, and as many as 321 x 321 x 321 in all. %s"
                            .formatted(counts.x, counts.y, counts.z, LONGEST_SIDE, advice));
        }
        Vector3i cells = new Vector3i((int) counts.x, (int) counts.y, (int) counts.z);
        return new Grid(bounds.min(), bounds.size().div(counts), new Vector3i(), cells, false);
    }

    public int cornersInLayer() {
        return (cells.x() + 1) * (cells.y() + 1);
    }

    public int layers() {
        return cells.z() + 1;
    }

    /** How many words hold the signs of one row of corners along x. */
    public int wordsInRow() {
        return (cells.x() + WORD_CELLS - 1) / WORD_CELLS;
    }

    public int wordsInLayer() {
        return wordsInRow() * (cells.y() + 1);
    }
}
