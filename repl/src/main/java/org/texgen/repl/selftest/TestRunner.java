package org.texgen.repl.selftest;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.texgen.core.gl.context.GlContext;
import org.texgen.core.graph.Node;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.ImageFormat;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Planner;
import org.texgen.core.plan.Strategy;
import org.texgen.core.source.UserError;
import org.texgen.repl.selftest.Outcome.Status;
import org.texgen.repl.selftest.TestRenderer.Drawn;
import org.texgen.repl.selftest.Thumbnail.Difference;
import org.texgen.script.Script;

/** Draws test cases and judges them. One that fails, in whatever way, does not stop the next. */
final class TestRunner implements AutoCloseable {
    /** Room for another driver's derivatives, 8-bit interpolation weights and less exact functions. */
    static final Difference TOLERANCE = new Difference(2, 0.02);

    private static final String IMAGE_FILE = "imageFile";
    private static final String TABLE_FILE = "tableFile";
    private static final String TABLE =
            "LUT_3D_SIZE 2\n0 0 .2\n.8 .3 0\n0 .7 .4\n1 .9 0\n.3 0 1\n.9 0 .6\n0 1 .8\n1 1 .8\n";

    private final Script script = Script.forReference();
    private final Supplier<GlContext> contexts;
    private @Nullable TestRenderer renderer;

    /** {@code contexts} gives a current context: for the first case, and after each that throws. */
    TestRunner(Supplier<GlContext> contexts) {
        this.contexts = contexts;
    }

    Outcome check(TestCase test) {
        try {
            return draw(test)
                    .map(drawn -> judge(test.name(), drawn))
                    .orElse(new Outcome(test.name(), Status.NOT_AVAILABLE, ""));
        } catch (RuntimeException failure) {
            // The context may be lost, or left in any state.
            discardRenderer(failure);
            String reason = failure instanceof UserError error ? error.report() : failure.toString();
            return new Outcome(test.name(), Status.FAILED, reason);
        }
    }

    /** Empty if the driver lacks what it takes. */
    Optional<Drawn> draw(TestCase test) {
        Plan fused = Planner.plan(picture(test.code()), Thumbnail.DRAWN_SIZE, Strategy.ONCE);
        Plan plan = test.fused() ? fused : fused.unfused();
        if (renderer == null) {
            renderer = new TestRenderer(contexts.get());
        }
        if (!renderer.canDraw(plan)) {
            return Optional.empty();
        }
        return Optional.of(
                test.equals(TestCase.SHARED_CONTEXTS) ? renderer.drawWithSharedContext(plan) : renderer.draw(plan));
    }

    Node picture(String code) {
        String name = code.contains(TABLE_FILE) ? TABLE_FILE : IMAGE_FILE;
        if (!code.contains(name)) {
            return script.loadCode(code).picture().orElseThrow();
        }
        try {
            Path file = Files.createTempFile("texgen", null);
            try {
                Files.write(
                        file,
                        name.equals(TABLE_FILE)
                                ? TABLE.getBytes(StandardCharsets.UTF_8)
                                : ImageFiles.encode(TestInputs.image(), ImageFormat.PNG));
                String path = new Gson().toJson(file.toString());
                return script.loadCode(code.replace(name, path)).picture().orElseThrow();
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw UserError.causedBy("can't write a temporary file: " + e.getMessage(), e);
        }
    }

    private static Outcome judge(String name, Drawn drawn) {
        List<String> faults = new ArrayList<>(drawn.fallbacks());
        Difference difference =
                Thumbnail.reference(name).map(drawn.thumbnail()::differenceFrom).orElse(null);
        if (difference == null) {
            faults.add("it has no reference picture");
        } else if (difference.exceeds(TOLERANCE)) {
            faults.add(String.format(
                    Locale.ROOT,
                    "wrong picture: off by %.1f of 255 on average, and far off in %.0f%% of it",
                    difference.mean(),
                    100 * difference.farShare()));
        }
        return new Outcome(name, faults.isEmpty() ? Status.PASSED : Status.FAILED, String.join("\n", faults));
    }

    private void discardRenderer(RuntimeException cause) {
        try {
            closeRenderer();
        } catch (RuntimeException alsoFailed) {
            cause.addSuppressed(alsoFailed);
        }
    }

    private void closeRenderer() {
        TestRenderer open = renderer;
        renderer = null;
        if (open != null) {
            open.close();
        }
    }

    @Override
    public void close() {
        try (script) {
            closeRenderer();
        }
    }
}
