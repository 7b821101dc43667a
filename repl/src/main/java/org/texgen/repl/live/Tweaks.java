package org.texgen.repl.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.texgen.core.thread.Threads;

/** Changes of look that nobody waits for. All that arrive while one picture is being prepared go into the next. */
final class Tweaks implements AutoCloseable {
    private static final int MOST_PENDING = 256;
    private static final long QUIET_AFTER_AN_ERROR = TimeUnit.SECONDS.toNanos(1);

    private final Director director;
    private final Messages messages;
    private final ExecutorService thread = Threads.queue("tweaks");
    private Map<String, Look.Setting> offers = new LinkedHashMap<>();
    private List<UnaryOperator<Look>> changes = new ArrayList<>();
    private long quietUntil = System.nanoTime();

    Tweaks(Director director, Messages messages) {
        this.director = director;
        this.messages = messages;
    }

    synchronized void offer(String path, Look.Setting setting) {
        if (offers.size() < MOST_PENDING || offers.containsKey(path)) {
            wake();
            offers.put(path, setting);
        }
    }

    synchronized void reset(String path) {
        offers.remove(path);
        change(look -> look.unset(path));
    }

    synchronized void change(UnaryOperator<Look> change) {
        wake();
        changes.add(change);
    }

    private void wake() {
        if (offers.isEmpty() && changes.isEmpty() && !thread.isShutdown()) {
            thread.execute(this::catchUp);
        }
    }

    private void catchUp() {
        Map<String, Look.Setting> offered = new LinkedHashMap<>();
        List<UnaryOperator<Look>> asked;
        synchronized (this) {
            Composition composition = director.showing().composition();
            // With no scene to check them against, paths from the network would pile up.
            if (composition != null) {
                offers.forEach((path, setting) -> offered.put(composition.inFull(path), setting));
            }
            asked = changes;
            offers = new LinkedHashMap<>();
            changes = new ArrayList<>();
        }
        if (!apply(asked, offered) && offered.size() + Math.min(1, asked.size()) > 1) {
            // One bad value must not take the others with it.
            apply(asked, Map.of());
            offered.forEach((path, setting) -> apply(List.of(), Map.of(path, setting)));
        }
    }

    private boolean apply(List<UnaryOperator<Look>> asked, Map<String, Look.Setting> offered) {
        UnaryOperator<Look> all = before -> {
            Look look = before;
            for (UnaryOperator<Look> change : asked) {
                look = change.apply(look);
            }
            for (Map.Entry<String, Look.Setting> offer : offered.entrySet()) {
                look = look.set(offer.getKey(), offer.getValue());
            }
            return look;
        };
        try {
            director.adjust(all, offered.keySet(), new Job());
            messages.pictureChanged();
            return true;
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (System.nanoTime() - quietUntil >= 0 && !thread.isShutdown()) {
                quietUntil = System.nanoTime() + QUIET_AFTER_AN_ERROR;
                messages.error(failure);
            }
            return false;
        }
    }

    @Override
    public synchronized void close() {
        thread.shutdown();
    }
}
