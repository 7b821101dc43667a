package org.texgen.core.solid;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A mesh that a material can lie on: each vertex also has a uv and a tangent. */
@SuppressWarnings("ArrayRecordComponent")
public record MappedMesh(Mesh mesh, float[] uvs, float[] tangents) {
    /** The directions in which a texture's columns and rows run, on a side of a box. */
    private record Side(Vector3fc across, Vector3fc down) {}

    /** +x, -x, +y, -y, +z and -z, as {@code surfaceView} has them. */
    private static final List<Side> SIDES = List.of(
            new Side(new Vector3f(0, 0, -1), new Vector3f(0, -1, 0)),
            new Side(new Vector3f(0, 0, 1), new Vector3f(0, -1, 0)),
            new Side(new Vector3f(1, 0, 0), new Vector3f(0, 0, 1)),
            new Side(new Vector3f(1, 0, 0), new Vector3f(0, 0, -1)),
            new Side(new Vector3f(1, 0, 0), new Vector3f(0, -1, 0)),
            new Side(new Vector3f(-1, 0, 0), new Vector3f(0, -1, 0)));

    /** One metre wide, facing +z, and covered by one tile. */
    public static MappedMesh square() {
        float[] positions = {-0.5f, 0.5f, 0, -0.5f, -0.5f, 0, 0.5f, 0.5f, 0, 0.5f, -0.5f, 0};
        float[] normals = {0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1};
        MappedMesh square = boxMapped(new Mesh(positions, normals, new int[] {0, 1, 2, 2, 1, 3}), 1);
        for (int i = 0; i < square.uvs.length; i++) {
            square.uvs[i] += 0.5f;
        }
        return square;
    }

    /** Projects each triangle along the axis that it faces most. A vertex gets a copy for each side that it is on. */
    public static MappedMesh boxMapped(Mesh mesh, double tileSize) {
        int[] copies = new int[SIDES.size() * mesh.vertexCount()];
        Arrays.fill(copies, -1);
        int[] indices = new int[mesh.indices().length];
        int count = 0;
        for (int corner = 0, side = 0; corner < indices.length; corner++) {
            side = corner % 3 == 0 ? sideOf(mesh, corner) : side;
            int copy = SIDES.size() * mesh.indices()[corner] + side;
            if (copies[copy] < 0) {
                copies[copy] = count++;
            }
            indices[corner] = copies[copy];
        }
        MappedMesh mapped = new MappedMesh(
                new Mesh(new float[3 * count], new float[3 * count], indices),
                new float[2 * count],
                new float[4 * count]);
        for (int copy = 0; copy < copies.length; copy++) {
            if (copies[copy] >= 0) {
                mapped.put(copies[copy], mesh, copy / SIDES.size(), SIDES.get(copy % SIDES.size()), tileSize);
            }
        }
        return mapped;
    }

    private static int sideOf(Mesh mesh, int firstCorner) {
        Vector3f sum = new Vector3f();
        for (int corner = firstCorner; corner < firstCorner + 3; corner++) {
            sum.add(vector(mesh.normals(), mesh.indices()[corner]));
        }
        int axis = sum.maxComponent();
        return 2 * axis + (sum.get(axis) < 0 ? 1 : 0);
    }

    private void put(int vertex, Mesh from, int original, Side side, double tileSize) {
        System.arraycopy(from.positions(), 3 * original, mesh.positions(), 3 * vertex, 3);
        System.arraycopy(from.normals(), 3 * original, mesh.normals(), 3 * vertex, 3);
        Vector3f position = vector(from.positions(), original);
        uvs[2 * vertex] = (float) (position.dot(side.across) / tileSize);
        uvs[2 * vertex + 1] = (float) (position.dot(side.down) / tileSize);
        // Along the surface, and along a row of the texture. The bitangent, normal x tangent, then points up, as green
        // does.
        Vector3f tangent = vector(from.normals(), original).cross(side.down);
        tangent = tangent.lengthSquared() < 1e-8 ? new Vector3f(side.across) : tangent.normalize();
        float sense = tileSize < 0 ? -1 : 1;
        System.arraycopy(
                new float[] {sense * tangent.x, sense * tangent.y, sense * tangent.z, 1}, 0, tangents, 4 * vertex, 4);
    }

    private static Vector3f vector(float[] vectors, int index) {
        return new Vector3f(vectors[3 * index], vectors[3 * index + 1], vectors[3 * index + 2]);
    }

    public void addTo(GltfAsset asset) {
        asset.addMesh(mesh);
        asset.addAttribute("TANGENT", 4, tangents);
        asset.addAttribute("TEXCOORD_0", 2, uvs);
    }
}
