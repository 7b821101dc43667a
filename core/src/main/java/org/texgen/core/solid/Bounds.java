package org.texgen.core.solid;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A box along the axes. */
public record Bounds(Vector3dc min, Vector3dc max) {
    public Vector3d size() {
        return max.sub(min, new Vector3d());
    }

    public Vector3d middle() {
        return max.add(min, new Vector3d()).mul(0.5);
    }

    public double longestSide() {
        return size().get(size().maxComponent());
    }

    /** 0 inside. */
    double distance(Vector3dc point) {
        return new Vector3d(point).max(min).min(max).distance(point);
    }

    /** The box around all that this one passes through on a move. */
    Bounds swept(Vector3dc move) {
        return new Bounds(
                new Vector3d(min).add(move).min(min),
                new Vector3d(max).add(move).max(max));
    }
}
