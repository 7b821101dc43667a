package org.texgen.script;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.texgen.core.thread.Threads;
import org.texgen.core.value.Num;

/** Stops the runs that take too much time or memory, or that someone wants stopped. */
final class Watchdog {
    private static final long MOST_MEMORY =
            Math.min(512L << 20, Runtime.getRuntime().maxMemory() / 3);
    private static final long PATROL_MILLIS = 25;

    /** Most runs are over sooner, and then memory need not be looked at. */
    private static final Duration YOUNG = Duration.ofMillis(100);

    /** Each run, with the least lasting memory seen while it ran. */
    private static final Map<Run, Long> RUNS = new ConcurrentHashMap<>();

    private static final Thread PATROL = Threads.start("watchdog", Watchdog::patrol);

    private Watchdog() {}

    static void watch(Run run) {
        RUNS.put(run, Long.MAX_VALUE);
        LockSupport.unpark(PATROL);
    }

    static void forget(Run run) {
        RUNS.remove(run);
    }

    static void interrupt(Thread thread) {
        RUNS.keySet().stream().filter(run -> run.thread.equals(thread)).forEach(run -> stop(run, "interrupted"));
    }

    private static void stop(Run run, String reason) {
        if (run.stop(reason)) {
            // A script can catch the error from an inner realm, or loop again in a finally block.
            Threads.start("stopper", () -> {
                while (run.interruptOnce()) {
                    pause();
                }
            });
        }
    }

    private static void patrol() {
        while (true) {
            if (RUNS.isEmpty()) {
                LockSupport.park();
            }
            pause();
            RUNS.keySet().forEach(Watchdog::inspect);
        }
    }

    private static void inspect(Run run) {
        Duration age = run.age();
        if (age.compareTo(run.timeLimit) > 0) {
            String seconds = new Num(run.timeLimit.toMillis() / 1000.0).describe();
            stop(
                    run,
                    "stopped after " + seconds
                            + " seconds, which is the time limit; is a loop endless? (--time-limit raises it)");
        } else if (age.compareTo(YOUNG) > 0
                && Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory() > MOST_MEMORY / 4) {
            long now = lastingMemory();
            Long least = RUNS.computeIfPresent(run, (key, before) -> Math.min(before, now));
            if (least != null && now - least > MOST_MEMORY) {
                stop(
                        run,
                        "stopped after taking more than " + (MOST_MEMORY >> 20) + " MB of memory, which is the limit");
            }
        }
    }

    /** The heap without its young generation, which is mostly garbage and supports no threshold. */
    private static long lastingMemory() {
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
                .mapToLong(pool -> pool.getUsage().getUsed())
                .sum();
    }

    private static void pause() {
        try {
            Thread.sleep(PATROL_MILLIS);
        } catch (InterruptedException e) {
            throw new IllegalStateException("nothing interrupts the watchdog", e);
        }
    }
}
