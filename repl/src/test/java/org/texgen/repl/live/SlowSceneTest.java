package org.texgen.repl.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.texgen.repl.live.RunningSession.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgen.core.image.Pixels;
import org.texgen.core.thread.Threads;
import org.texgen.repl.live.WatchedScreen.Sharing;

/** A whole frame of these shaders takes many minutes, so a test ends only if it is called off. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SlowSceneTest {
    private static final String MOVING = "solid([0.25, time.fract(), 0])";
    private static final String ENDLESS = "while (s > -1.0) s = abs(sin(s + uv.y + time));";
    private static final String WARNING = "warning: crawl is slow";

    @TempDir
    Path folder;

    private final AtomicInteger changes = new AtomicInteger();
    private volatile float[] color = new float[4];
    private RunningSession running;
    private Session session;

    private static String crawl(String loop) {
        return "filter('crawl', { params: { turns: 0 }, glsl: `float pixel(vec2 uv) { float s = uv.x; " + loop
                + " return 0.5 + 1e-6 * s; }` })().as('it').size(2048)";
    }

    private void open(Sharing sharing) {
        running = new RunningSession(() -> new WatchedScreen(sharing, seen -> {
            changes.addAndGet(Arrays.equals(seen, color) ? 0 : 1);
            color = seen;
        }));
        session = running.session;
    }

    @AfterEach
    void close() throws Exception {
        running.close();
    }

    private void awaitRed(double red) throws InterruptedException {
        await(() -> Math.abs(color[0] - red) < 1e-3);
    }

    private void awaitWarning() throws InterruptedException {
        await(() -> running.said.toString().contains(WARNING));
    }

    private void awaitMotion() throws InterruptedException {
        int before = changes.get();
        await(() -> changes.get() > before + 5);
    }

    @ParameterizedTest
    @ValueSource(strings = {ENDLESS, "while (s > -1.0) s = abs(sin(s + uv.y));"})
    void theOldSceneMovesUntilAnEntryCallsTheSlowOneOff(String loop) throws Exception {
        open(Sharing.WORKS);
        session.scenes().evaluate(MOVING);
        session.scenes().load(Files.writeString(folder.resolve("show.js"), "\nshow(" + crawl(loop) + ");"));
        awaitWarning();
        assertThat(running.said.toString()).containsPattern("show.js:2:\\d+: " + WARNING);
        awaitMotion();
        assertThat(color[0]).isCloseTo(0.25f, within(1e-3f));
        session.scenes().evaluate("solid(0.75)");
        awaitRed(0.75);
    }

    @Test
    void aSceneThatTurnsSlowLaterCanBeWoundBackAndFadedOut() throws Exception {
        open(Sharing.WORKS);
        String leavesEarly = "for (int i = 0; i < 60000; i++) { if (time < 1000.0) break; s = abs(sin(s + uv.y)); }";
        session.scenes().evaluate(crawl(leavesEarly) + ".size(8).multiply([1, time.fract(), 1])");
        awaitRed(0.5);
        session.clock().seek(1000);
        awaitWarning();
        session.clock().seek(0);
        awaitMotion();
        session.clock().seek(1000);
        session.transition(Transition.CUT.withFade(0.2));
        session.scenes().evaluate("solid(0.75)");
        awaitRed(0.75);
        assertThat(running.said.toString()).containsOnlyOnce(WARNING);
    }

    @Test
    void aKnobThatMakesItSlowCanBeTurnedBack() throws Exception {
        open(Sharing.WORKS);
        session.scenes().evaluate(crawl("for (int i = 0; i < int(turns); i++) s = abs(sin(s + uv.y));"));
        session.overrides().set("it.turns", "60000");
        awaitWarning();
        session.overrides().set("it.turns", "1");
        assertThat(session.inspector().pixels(null, Pixels.Depth.FLOAT).get(0, 0, 0))
                .isCloseTo(0.5f, within(1e-3f));
    }

    @Test
    void aSlowSceneIsNotRefusedAndItsFeedbackGoesOn() throws Exception {
        open(Sharing.WORKS);
        session.scenes().evaluate(MOVING);
        String slow = crawl(ENDLESS).replace("2048", "80");
        session.scenes().evaluate("feedback(last => last.add(" + slow + ".multiply(0.2)))");
        awaitRed(0.1);
        awaitRed(0.2);
    }

    @Test
    void readingASlowPictureCanBeInterrupted() throws Exception {
        open(Sharing.WORKS);
        session.scenes().evaluate("const slow = " + crawl(ENDLESS) + "; slow");
        List<Runnable> reads = List.of(
                () -> session.scenes().evaluate("slow.pixel(0, 0)"),
                () -> session.inspector().save(folder.resolve("slow.png")),
                () -> session.inspector().stats());
        for (Runnable read : reads) {
            CompletableFuture<?> reading = CompletableFuture.runAsync(read);
            await(() -> {
                Threads.rest(0.3);
                session.interrupt();
                return reading.isDone();
            });
            assertThatThrownBy(reading::join).hasMessageContaining("interrupted");
        }
        session.scenes().evaluate("solid(0.75)");
        awaitRed(0.75);
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @EnumSource(names = {"REFUSED", "SHARES_NOTHING"})
    void withoutSharedContextsAllIsDoneBetweenFrames(Sharing sharing) throws Exception {
        open(sharing);
        session.scenes().evaluate("solid([knob('red', 0.25), 0, 0]).blur(0.1).add([0, time.fract(), 0])");
        awaitRed(0.25);
        awaitMotion();
        session.overrides().set("red", "0.4");
        awaitRed(0.4);
        assertThat(session.inspector().pixels(null, Pixels.Depth.FLOAT).get(0, 0, 0))
                .isCloseTo(0.4f, within(1e-3f));
        session.scenes().evaluate(crawl(sharing == Sharing.REFUSED ? ENDLESS : ENDLESS.replace(" + time", "")));
        awaitWarning();
        session.scenes().evaluate("solid(0.75)");
        awaitRed(0.75);
        assertThat(running.said.toString()).containsOnlyOnce("shared contexts do not work");
    }
}
