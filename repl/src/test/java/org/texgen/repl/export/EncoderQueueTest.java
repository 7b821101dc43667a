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
import org.texgen.script.files.ExportedPicture;

/** How an export overlaps its work, and bounds its memory. */
class EncoderQueueTest {
    @Test
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theCallerGoesOnWhileJobsRunSideBySide() {
        CompletableFuture<Void> secondRan = new CompletableFuture<>();
        try (EncoderQueue encoders = new EncoderQueue(2)) {
            encoders.add(1, secondRan::join);
            encoders.add(1, () -> secondRan.complete(null));
            encoders.drain();
        }
        assertThat(secondRan).isDone();
    }

    @Test
    void largePicturesWaitForEachOther() {
        AtomicInteger done = new AtomicInteger();
        try (EncoderQueue encoders = new EncoderQueue(4)) {
            for (int added = 0; added < 50; added++) {
                encoders.add(1L << 30, done::incrementAndGet);
                assertThat(done).hasValueGreaterThanOrEqualTo(added);
            }
        }
    }

    @Test
    void aJobsMistakeReachesTheCallerAsItIs() {
        UserError full = new UserError("the disk is full");
        try (EncoderQueue encoders = new EncoderQueue(1)) {
            encoders.add(1, () -> {
                throw full;
            });
            assertThatThrownBy(encoders::drain).isSameAs(full);
        }
    }

    @Test
    void picturesAreSplitIntoPlansThatFitAndNoneIsLost() {
        List<ExportedPicture> pictures = Stream.of(6, 4, 1, 30, 2)
                .map(width -> new Planner.Request(Node.of(Num.ZERO), new Size(width, 1)))
                .map(request -> new ExportedPicture(request, Pixels.Depth.BYTE, (frame, pixels) -> {}))
                .toList();
        assertThat(Exporter.batches(pictures, 10))
                .containsExactly(
                        pictures.subList(0, 2), pictures.subList(2, 3), pictures.subList(3, 4), pictures.subList(4, 5));
    }
}
