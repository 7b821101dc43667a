package org.texgen.repl.phoenix.metafile;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

record Point(double x, double y) {
    /** Pairs of 16 or 32 bits. The list grows as they are read, so a false count takes no memory. */
    static List<Point> read(ByteBuffer data, int count, boolean shorts) {
        List<Point> points = new ArrayList<>();
        while (points.size() < count) {
            points.add(shorts ? new Point(data.getShort(), data.getShort()) : new Point(data.getInt(), data.getInt()));
        }
        return points;
    }

    Point towards(Point other, double share) {
        return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
    }
}
