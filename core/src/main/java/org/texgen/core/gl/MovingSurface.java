package org.texgen.core.gl;

import org.jspecify.annotations.Nullable;
import org.texgen.core.solid.Grid;

/**
 * Meshes a surface in frame after frame of a show, without waiting for its count. A mesh that does not fit leaves the
 * last one in place, and gets more room once the count has arrived.
 */
final class MovingSurface implements AutoCloseable {
    private static final int SPARE = 4096;

    private final TargetPool pool;
    private final Mesher mesher;
    private final Survey survey;

    /** A copy of one frame's count, which later frames leave alone until it has been read. */
    private final Survey report;

    private @Nullable Target mesh;

    /** Serves grids with the cell counts of that one. */
    MovingSurface(TargetPool pool, Mesher mesher, Grid grid) {
        this.pool = pool;
        this.mesher = mesher;
        survey = new Survey(pool, grid);
        report = new Survey(pool, Grid.EMPTY);
    }

    /** Gives the mesh, with the caller as one more holder. */
    Target next(Field field, Grid grid, Manner manner) {
        boolean reported = mesh == null || report.isCounted();
        boolean outgrown = mesh == null || (reported && !report.count().fitsIn(mesh.mesh().room));
        mesher.survey(survey, field, grid, manner);
        if (mesh == null || outgrown) {
            // The one wait: new buffers have no earlier mesh to fall back on.
            Survey.Count count = survey.count();
            Target larger = pool.adopt(new MeshBuffers(
                    pool, new Survey.Count(count.vertices() * 3 / 2 + SPARE, count.quads() * 3 / 2 + SPARE)));
            release();
            mesh = larger;
        }
        if (reported) {
            report.copyCount(survey);
        }
        mesher.build(survey, field, grid, mesh.mesh());
        return mesh.retain();
    }

    private void release() {
        if (mesh != null) {
            mesh.release();
        }
    }

    @Override
    public void close() {
        release();
        survey.close();
        report.close();
    }
}
