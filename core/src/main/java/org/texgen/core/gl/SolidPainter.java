package org.texgen.core.gl;

import static org.lwjgl.opengl.GL43C.*;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector3ic;
import org.texgen.core.image.Size;
import org.texgen.core.operator.Kind;
import org.texgen.core.plan.Step;
import org.texgen.core.solid.Column;
import org.texgen.core.solid.Grid;
import org.texgen.core.solid.Layout;
import org.texgen.core.solid.Mesh;
import org.texgen.core.solid.Quadtree;
import org.texgen.core.solid.Settings;
import org.texgen.core.solid.Viewpoint;
import org.texgen.core.source.UserError;

/** Makes a renderer's volumes and meshes, and draws meshes for their views. */
final class SolidPainter implements AutoCloseable {
    private static final int MARKS_ATTRIBUTE = 2;

    /** One part of a mesh to draw. One that is not {@code shown} only casts a shadow. */
    private record Piece(MeshBuffers mesh, int part, int level, boolean shown) {}

    private final Easel easel;
    private final TargetPool pool;
    private final Mesher mesher;
    private final boolean keepsPace;
    private final int vertexArray = glGenVertexArrays();
    private final Recent<Chunks> terrains = new Recent<>(Chunks::close);
    private final Recent<MovingSurface> surfaces = new Recent<>(MovingSurface::close);
    private final Recent<Integer> depthBuffers = new Recent<>(buffer -> glDeleteRenderbuffers(buffer));
    private List<Piece> gathered = List.of();
    private long frame;
    private long chunkCount;
    private long behindIn = -1;

    SolidPainter(Easel easel, TargetPool pool, Programs programs, boolean keepsPace) {
        this.easel = easel;
        this.pool = pool;
        this.keepsPace = keepsPace;
        mesher = new Mesher(easel, programs);
    }

    /** The result of a solid's step. It takes over the field. */
    Target make(Step step, Field field, Manner manner) {
        Kind kind = step.filter().kind();
        if (kind == Kind.TERRAIN) {
            return pool.adopt(field);
        }
        try (field) {
            Settings settings = Settings.of(step, manner.moment());
            if (kind == Kind.VOLUME) {
                return volume(step, field, settings.voxels(), manner);
            }
            Grid grid = settings.grid();
            return keepsPace && step.moves()
                    ? surfaces.get(List.of(step.digest(), grid.cells()), () -> new MovingSurface(pool, mesher, grid))
                            .next(field, grid, manner)
                    : pool.adopt(mesh(field, grid, manner));
        }
    }

    private Target volume(Step step, Field field, Vector3ic size, Manner manner) {
        Target volume = pool.acquire(new Size(size.x(), size.y()), size.z(), Format.of(step.isGrey(), step.isHdr()));
        try {
            mesher.fill(volume, field, size, manner);
            return volume.retain();
        } finally {
            volume.release();
        }
    }

    private MeshBuffers mesh(Field field, Grid grid, Manner manner) {
        try (Survey survey = new Survey(pool, grid)) {
            mesher.survey(survey, field, grid, manner);
            MeshBuffers mesh = new MeshBuffers(pool, survey.count());
            mesher.build(survey, field, grid, mesh);
            return mesh;
        }
    }

    /** Reads back a surface, or meshes the region of a terrain and reads that. */
    Mesh read(Step step, Target solid, Manner manner) {
        Mesh mesh;
        if (step.filter().kind() == Kind.SURFACE) {
            mesh = solid.mesh().read();
        } else {
            try (MeshBuffers region =
                    mesh(solid.field(), Settings.of(step, manner.moment()).region(), manner)) {
                mesh = region.read();
            }
        }
        if (mesh.indices().length == 0) {
            throw new UserError("the " + step.filter().kind().label()
                    + " is empty: within its bounds, sdf never changes sign. It must be negative inside and positive"
                    + " outside, and NaN counts as outside");
        }
        return mesh;
    }

    /** Picks what {@link #draw} draws next. For a terrain this is where chunks are meshed. */
    void gather(Viewpoint view, Target solid, Manner manner) {
        gathered = pieces(view, solid, manner);
    }

    private List<Piece> pieces(Viewpoint view, Target solid, Manner manner) {
        if (!view.isEndless()) {
            return List.of(new Piece(solid.mesh(), MeshBuffers.SURFACE, 0, true));
        }
        Layout layout = view.ofSolid().layout();
        Chunks chunks = terrains.get(List.of(view.solid().digest(), layout.lattice()), () -> new Chunks(pool, mesher));
        long before = chunks.meshed();
        chunks.collect(!keepsPace);
        Quadtree tree =
                new Quadtree(layout, view.camera(), view.longestShadow(), column -> !keepsPace || chunks.has(column));
        List<Column> leaves = tree.leaves();
        if (keepsPace) {
            // Only roots can be missing. They have no parent to stand in for them, so they can't wait for the budget.
            chunks.complete(leaves.stream().filter(leaf -> !chunks.has(leaf)).toList(), solid, layout, manner);
            chunks.advance(tree.wanted(), solid, layout, manner);
            // A field that moves is never done, and must not keep a paused show drawing.
            if (!view.solid().moves() && (chunks.isBusy() || chunks.meshed() > before)) {
                behindIn = frame;
            }
        } else {
            leaves = manner.pace() == Pace.CORNER ? leaves.stream().limit(1).toList() : leaves;
            chunks.complete(leaves, solid, layout, manner);
        }
        chunks.keep(tree.wanted(), frame);
        chunkCount += chunks.meshed() - before;

        Set<Column> drawn = new HashSet<>(leaves);
        List<Piece> pieces = new ArrayList<>();
        for (Column column : leaves) {
            boolean shown = tree.shows(column);
            for (MeshBuffers mesh : chunks.of(column)) {
                pieces.add(new Piece(mesh, MeshBuffers.SURFACE, column.level(), shown));
                for (int side = 0; side < 4; side++) {
                    // Against a neighbour of the same level, the surfaces meet exactly.
                    if (shown && !drawn.contains(column.neighbours().get(side))) {
                        pieces.add(new Piece(mesh, MeshBuffers.FIRST_WALL + side, column.level(), true));
                    }
                }
            }
        }
        return pieces;
    }

    /** Draws with the program that is in use. Where there is no mesh, the target is zeros. */
    void draw(Viewpoint view, boolean forShadows, Target target, Manner manner) {
        boolean wires = !forShadows && view.ofView().flag("wireframe");
        easel.clear(target, 0);
        int depth = depthBuffers.get(target.size(), () -> depthBuffer(target.size()));
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, depth);
        glClearBufferfv(GL_DEPTH, 0, new float[] {1});
        glBindVertexArray(vertexArray);
        MeshBuffers.describe();
        glEnable(GL_DEPTH_TEST);
        glEnable(GL_POLYGON_OFFSET_FILL);
        glPolygonOffset(wires ? 1 : 0, wires ? 1 : 0);
        for (int wire = 0; wire <= (wires ? 1 : 0); wire++) {
            glPolygonMode(GL_FRONT_AND_BACK, wire == 0 ? GL_FILL : GL_LINE);
            for (Piece piece : gathered) {
                if (piece.shown || forShadows) {
                    glVertexAttrib2f(MARKS_ATTRIBUTE, piece.level, wire);
                    piece.mesh.draw(piece.part);
                }
            }
        }
        glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
        glDisable(GL_POLYGON_OFFSET_FILL);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 0);
        easel.begin();
        if (manner.pace() != Pace.AT_ONCE) {
            glFinish();
        }
    }

    private static int depthBuffer(Size size) {
        int buffer = glGenRenderbuffers();
        glBindRenderbuffer(GL_RENDERBUFFER, buffer);
        glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT32F, size.width(), size.height());
        return buffer;
    }

    long chunkCount() {
        return chunkCount;
    }

    /** Whether the last frame showed a terrain that later frames will refine. */
    boolean isBehind() {
        return behindIn >= 0 && behindIn == frame - 1;
    }

    void endFrame() {
        frame++;
        terrains.endFrame();
        surfaces.endFrame();
        depthBuffers.endFrame();
    }

    void forget() {
        terrains.clear();
        surfaces.clear();
    }

    @Override
    public void close() {
        forget();
        depthBuffers.clear();
        mesher.close();
        glDeleteVertexArrays(vertexArray);
    }
}
