package org.texgen.repl.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.texgen.core.graph.Node;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Planner;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Num;

/** How an export overlaps its work, and bounds its memory. */
class BacklogTest {
    @Test
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theCallerGoesOnWhileJobsRunSideBySide() {
        CompletableFuture<Void> secondRan = new CompletableFuture<>();
        try (Backlog backlog = new Backlog(2)) {
            backlog.add(1, secondRan::join);
            backlog.add(1, () -> secondRan.complete(null));
            backlog.drain();
        }
        assertThat(secondRan).isDone();
    }

    @Test
    void largePicturesWaitForEachOther() {
        AtomicInteger done = new AtomicInteger();
        try (Backlog backlog = new Backlog(4)) {
            for (int added = 0; added < 50; added++) {
                backlog.add(1L << 30, done::incrementAndGet);
                assertThat(done).hasValueGreaterThanOrEqualTo(added);
            }
        }
    }

    @Test
    void aJobsMistakeReachesTheCallerAsItIs() {
        UserError full = new UserError("the disk is full");
        try (Backlog backlog = new Backlog(1)) {
            backlog.add(1, () -> {
                throw full;
            });
            assertThatThrownBy(backlog::drain).isSameAs(full);
        }
    }

    @Test
    void sheetsAreSplitIntoPlansThatFitAndNoneIsLost() {
        List<Sheet> sheets = Stream.of(6, 4, 1, 30, 2)
                .map(width -> new Planner.Request(Node.of(Num.ZERO), new Size(width, 1)))
                .map(request -> new Sheet(request, Pixels.Depth.BYTE, (frame, pixels) -> {}))
                .toList();
        assertThat(Exporter.batches(sheets, 10))
                .containsExactly(
                        sheets.subList(0, 2), sheets.subList(2, 3), sheets.subList(3, 4), sheets.subList(4, 5));
    }
}
