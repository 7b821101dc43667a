package org.texgen.core.image.text;

/** A rectangle in a font's space, where y grows upwards. */
record Box(double left, double bottom, double right, double top) {
    static final Box EMPTY = new Box(0, 0, 0, 0);

    double width() {
        return right - left;
    }

    double height() {
        return top - bottom;
    }

    boolean isEmpty() {
        return width() <= 0 || height() <= 0;
    }

    Box moved(double x, double y) {
        return new Box(x + left, y + bottom, x + right, y + top);
    }

    Box union(Box other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return new Box(
                Math.min(left, other.left),
                Math.min(bottom, other.bottom),
                Math.max(right, other.right),
                Math.max(top, other.top));
    }
}
