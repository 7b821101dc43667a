package org.texgen.repl.live.settings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.OverrideTarget;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Planner;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Value;
import org.texgen.repl.live.job.Job;
import org.texgen.script.Scene;
import org.texgen.script.binding.Materials;
import org.texgen.script.binding.Pictures;

/**
 * A scene under its settings: the texture to draw, and what can be done to it.
 *
 * @param written what overrides can set, with the values that the script gave
 * @param outputs the names that {@link LiveSettings#output} can have
 * @param output the one that the settings choose if the scene has it, else ""
 * @param controls also those that have no effect
 */
public record ConfiguredScene(
        OverrideCache overridden,
        List<OverrideTarget> written,
        Node texture,
        Size size,
        List<String> outputs,
        String output,
        List<String> paths,
        List<Control> controls,
        UnusedPaths unused) {

    /** Applies the overrides, which may run the script's subroutines. The scene must have a picture. */
    public static ConfiguredScene of(Scene scene, LiveSettings settings, Job job) {
        return of(OverrideCache.none(scene), scene.settings(), UnusedPaths.UNKNOWN, settings, job);
    }

    public ConfiguredScene under(LiveSettings settings, Job job) {
        return of(overridden, written, unused, settings, job);
    }

    private static ConfiguredScene of(
            OverrideCache before, List<OverrideTarget> written, UnusedPaths unused, LiveSettings settings, Job job) {
        OverrideCache overridden = before.with(settings.overrides(), job);
        Scene changed = overridden.result();
        Map<String, Value> pictures = pictures(changed);
        String output = pictures.containsKey(settings.output()) ? settings.output() : "";
        Node view = changed.view(requireNonNull(pictures.get(output)), Fields.EMPTY);
        Node chosen = Materials.litView(view)
                .filter(maps -> settings.flat())
                .map(maps -> Node.of(maps.get("albedo")))
                .orElse(view);
        Node texture = settings.drawn(chosen);
        Set<String> inEffect = new HashSet<>(settings.overrides().keySet());
        inEffect.removeAll(overridden.refused().keySet());
        List<OverrideTarget> targets = inEffect.isEmpty() ? written : changed.settings();
        List<Control> controls = ControlFactory.of(targets, written, inEffect);
        return new ConfiguredScene(
                overridden,
                written,
                texture,
                Planner.sizeOf(
                        texture, settings.sizing().fixed(), settings.sizing().window()),
                new ArrayList<>(pictures.keySet()),
                output,
                targets.stream().map(OverrideTarget::path).toList(),
                controls,
                unused.updated(overridden, controls));
    }

    /** What is shown, then each output that differs from it; an object such as a material is followed by its maps. */
    private static Map<String, Value> pictures(Scene scene) {
        Map<String, Value> pictures = new LinkedHashMap<>();
        Value shown = scene.shown().orElseThrow();
        add(pictures, "", shown);
        scene.outputs().forEach((name, picture) -> {
            if (!picture.digest().equals(shown.digest())) {
                add(pictures, name, picture);
            }
        });
        return pictures;
    }

    private static void add(Map<String, Value> pictures, String name, Value picture) {
        pictures.put(name, picture);
        if (picture instanceof Fields maps) {
            maps.entries().forEach((key, map) -> pictures.putIfAbsent(name.isEmpty() ? key : name + "." + key, map));
        }
    }

    /** As its script gave it. */
    public Scene scene() {
        return overridden.original();
    }

    public Map<String, UserError> refused() {
        return overridden.refused();
    }

    /** The overrides that have no effect on any output, each with the reason. The camera's are not among them. */
    public Map<String, String> ineffective() {
        Map<String, String> reasons = new LinkedHashMap<>();
        for (OverrideCache.Applied step : overridden.steps()) {
            UserError refusal = step.refusal();
            if (refusal != null) {
                reasons.put(step.path(), refusal.getMessage());
            } else if (unused.paths().contains(step.path())) {
                reasons.put(step.path(), "no output depends on it");
            }
        }
        // The camera waits quietly for the next material.
        reasons.keySet().removeIf(path -> path.startsWith(Scene.VIEW));
        return reasons;
    }

    /** The overrides that the picture which the script shows does not use, outer ones first. */
    public List<String> unusedByShown() {
        Function<Scene, Value> picture = scene -> scene.picture().orElseThrow();
        List<String> all =
                overridden.steps().stream().map(OverrideCache.Applied::path).toList();
        List<String> unreached = result().withoutInfluence(picture.apply(result()), all);
        return all.stream()
                .filter(path ->
                        refused().containsKey(path) || (unreached.contains(path) && !overridden.changed(path, picture)))
                .toList();
    }

    /** The scene with the overrides. */
    public Scene result() {
        return overridden.result();
    }

    /** The controls that are worth showing: those that can change an output. */
    public List<Control> offered() {
        return controls.stream()
                .filter(control -> !unused.paths().contains(control.path()))
                .toList();
    }

    /** Whether the picture has a camera: it is a material on a shape, or shows a solid. */
    public boolean lit() {
        return Pictures.cameraView(texture).isPresent()
                || control(Scene.VIEW + "camera").isPresent();
    }

    public Optional<Control> control(String path) {
        return controls.stream().filter(control -> control.path().equals(path)).findFirst();
    }

    /** A path with the labels that it leaves out put in, so that each parameter has one override at most. */
    public String inFull(String path) {
        return inFull(path, paths);
    }

    public static String inFull(String path, Collection<String> known) {
        List<String> matches =
                known.stream().filter(full -> full.endsWith("." + path)).toList();
        return !known.contains(path) && matches.size() == 1 ? matches.get(0) : path;
    }
}
