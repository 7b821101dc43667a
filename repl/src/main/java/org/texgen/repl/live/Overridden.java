package org.texgen.repl.live;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Overrides;
import org.texgen.core.source.UserError;
import org.texgen.script.Scene;

/** A scene after each of its overrides, so that moving one slider runs no subroutine again for those set before it. */
record Overridden(Scene original, List<Overridden.Step> steps) {
    /** With a {@code refusal}, the override had no effect. */
    record Step(
            String path,
            Look.Setting setting,
            Scene after,
            @Nullable UserError refusal) {}

    static Overridden none(Scene scene) {
        return new Overridden(scene, List.of());
    }

    /** The same scene with these overrides instead. It may run the script's subroutines. */
    Overridden with(Map<String, Look.Setting> overrides, Job job) {
        List<Step> next = new ArrayList<>();
        boolean sameSoFar = true;
        Scene scene = original;
        for (String path : Overrides.outerFirst(overrides.keySet())) {
            Look.Setting setting = requireNonNull(overrides.get(path));
            Step known = next.size() < steps.size() ? steps.get(next.size()) : null;
            sameSoFar &= known != null && known.path.equals(path) && known.setting.equals(setting);
            Step step = known != null && sameSoFar ? known : apply(scene, path, setting, job);
            next.add(step);
            scene = step.after;
        }
        return new Overridden(original, next);
    }

    private static Step apply(Scene scene, String path, Look.Setting setting, Job job) {
        try {
            return new Step(path, setting, scene.with(path, setting.value()), null);
        } catch (UserError mistake) {
            job.check();
            return new Step(path, setting, scene, mistake);
        }
    }

    Scene result() {
        return steps.isEmpty() ? original : steps.get(steps.size() - 1).after;
    }

    /** Why each override that has no effect has none. It may have one in a later scene. */
    Map<String, UserError> refused() {
        Map<String, UserError> refused = new LinkedHashMap<>();
        for (Step step : steps) {
            if (step.refusal != null) {
                refused.put(step.path, step.refusal);
            }
        }
        return refused;
    }
}
