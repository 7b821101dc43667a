package org.texgen.core.gl;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texgen.core.plan.Draw;
import org.texgen.core.plan.Lifetimes;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Step;
import org.texgen.core.shader.Shader;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Digest;

/** Compiles a plan's shaders and draws its still part. It keeps the results by content, for later plans. */
final class Preparer {
    private final Programs programs;
    private final TargetPool pool;
    private final Painter painter;
    private final TargetCache cache;
    private long cacheHits;

    Preparer(Programs programs, TargetPool pool, Painter painter, long cacheBytes) {
        this.programs = programs;
        this.pool = pool;
        this.painter = painter;
        this.cache = new TargetCache(cacheBytes);
    }

    Prepared prepare(Plan plan, Manner manner) {
        plan.draws().forEach(draw -> checkSize(draw.result()));
        Programs.Lease lease = programs.lease();
        try {
            return prepare(plan, manner, lease);
        } catch (RuntimeException e) {
            lease.close();
            throw e;
        }
    }

    private Prepared prepare(Plan plan, Manner manner, Programs.Lease lease) {
        try (Results results = new Results()) {
            Set<Step> stills = plan.stills();
            List<Lifetimes.Job> jobs = Lifetimes.assign(plan.draws(), stills, step -> recall(step, manner, results));
            Stream<Draw> moving =
                    plan.draws().stream().filter(draw -> draw.result().moves());
            for (Draw draw : Stream.concat(jobs.stream().map(Lifetimes.Job::draw), moving)
                    .toList()) {
                manner.throwIfCancelled();
                if (!compile(draw, manner, lease)) {
                    return prepare(plan.unfused(), manner, lease);
                }
            }
            painter.run(
                    jobs,
                    manner,
                    results,
                    Persistence.none(),
                    draw -> cache.put(key(draw.result(), manner), results.get(draw.result())));
            return new Prepared(
                    plan,
                    manner.shaders(),
                    lease,
                    stills.stream()
                            .collect(Collectors.toMap(
                                    step -> step, step -> results.get(step).retain())));
        }
    }

    private void checkSize(Step step) {
        try {
            pool.check(step.size(), Format.of(step.isGrey(), step.isHdr()));
        } catch (UserError e) {
            throw e.orAt(step.site());
        }
    }

    private boolean recall(Step step, Manner manner, Results results) {
        Target known = cache.take(key(step, manner));
        if (known != null) {
            results.put(step, known);
            cacheHits++;
        }
        return known != null;
    }

    /** The reference never borrows an optimised result. */
    private static Digest key(Step step, Manner manner) {
        return manner.plain() ? Digest.of("plain").add(step.digest()).build() : step.digest();
    }

    /** Says false if the steps compile alone but not together. A step that fails alone is the user's mistake. */
    private boolean compile(Draw draw, Manner manner, Programs.Lease lease) {
        try {
            manner.shaders().neededBy(draw, manner.moment()).forEach(lease::add);
            return true;
        } catch (UserError e) {
            if (draw.steps().size() == 1) {
                throw e;
            }
            draw.steps().forEach(step -> programs.get(new Shader(Draw.of(step), 0)));
            return false;
        }
    }

    long cacheHits() {
        return cacheHits;
    }

    long cacheBytes() {
        return cache.bytes();
    }

    void forgetResults() {
        cache.clear();
    }
}
