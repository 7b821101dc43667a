package org.texgen.repl.watch;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The operating system's word that a file was touched. It only shortens a wait: events may be late or never come. */
final class FolderEvents implements AutoCloseable {
    private final @Nullable WatchService service = open();
    private final Map<Path, WatchKey> folders = new HashMap<>();

    /** Each name that a watched file goes by, to the path that it is watched as. */
    private final Map<Path, Path> aliases = new HashMap<>();

    private static @Nullable WatchService open() {
        if (System.getProperty("os.name").startsWith("Mac")) {
            return null; // There the service is itself a poll, every few seconds.
        }
        try {
            return FileSystems.getDefault().newWatchService();
        } catch (IOException noneLeft) {
            return null;
        }
    }

    boolean available() {
        return service != null;
    }

    /** Listens in the folders of these files, and of whatever they link to, and in no others. */
    synchronized void follow(Collection<Path> files) {
        if (service == null) {
            return;
        }
        aliases.clear();
        Set<Path> wanted = new HashSet<>();
        for (Path file : files) {
            try {
                Path folder = file.resolveSibling(".").toRealPath();
                listen(service, folder.resolve(file.getFileName()), file, wanted);
                listen(service, file.toRealPath(), file, wanted);
            } catch (IOException | ClosedWatchServiceException missing) {
                // The poll finds it when it appears.
            }
        }
        folders.entrySet().removeIf(entry -> {
            boolean unwanted = !wanted.contains(entry.getKey());
            if (unwanted) {
                entry.getValue().cancel();
            }
            return unwanted;
        });
    }

    private void listen(WatchService from, Path alias, Path file, Set<Path> wanted) throws IOException {
        Path folder = alias.getParent();
        if (folder == null) {
            return;
        }
        aliases.put(alias, file);
        wanted.add(folder);
        WatchKey key = folders.get(folder);
        if (key == null || !key.isValid()) {
            folders.put(folder, folder.register(from, ENTRY_CREATE, ENTRY_MODIFY, ENTRY_DELETE));
        }
    }

    /** Waits until followed files are touched, and gives them; or gives none when the time is up. */
    Set<Path> await(long millis) throws InterruptedException {
        Set<Path> touched = new HashSet<>();
        if (service == null) {
            Thread.sleep(millis);
            return touched;
        }
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        while (touched.isEmpty() && deadline - System.nanoTime() > 0) {
            WatchKey key = service.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            if (key != null) {
                collect(key, touched);
            }
        }
        return touched;
    }

    private synchronized void collect(WatchKey key, Set<Path> touched) {
        for (WatchEvent<?> event : key.pollEvents()) {
            if (event.context() instanceof Path name) {
                Path file = aliases.get(((Path) key.watchable()).resolve(name));
                if (file != null) {
                    touched.add(file);
                }
            }
        }
        key.reset();
    }

    @Override
    public void close() throws IOException {
        if (service != null) {
            service.close();
        }
    }
}
