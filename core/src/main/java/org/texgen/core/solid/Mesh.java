package org.texgen.core.solid;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;

/** Triangles in memory, counter-clockwise from outside. Each vertex has three positions and three normals. */
@SuppressWarnings("ArrayRecordComponent")
public record Mesh(float[] positions, float[] normals, int[] indices) {
    public int vertexCount() {
        return positions.length / 3;
    }

    /** Without the vertices that no triangle uses, as cells at the bounds may have. */
    public Mesh tidied() {
        int[] numbers = new int[vertexCount()];
        Arrays.fill(numbers, -1);
        FloatBuffer usedPositions = FloatBuffer.allocate(positions.length);
        FloatBuffer usedNormals = FloatBuffer.allocate(positions.length);
        IntBuffer renumbered = IntBuffer.allocate(indices.length);
        for (int vertex : indices) {
            if (numbers[vertex] < 0) {
                numbers[vertex] = usedPositions.position() / 3;
                usedPositions.put(positions, 3 * vertex, 3);
                usedNormals.put(normals, 3 * vertex, 3);
            }
            renumbered.put(numbers[vertex]);
        }
        return new Mesh(
                Arrays.copyOf(usedPositions.array(), usedPositions.position()),
                Arrays.copyOf(usedNormals.array(), usedNormals.position()),
                renumbered.array());
    }
}
