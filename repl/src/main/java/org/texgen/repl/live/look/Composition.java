package org.texgen.repl.live.look;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Setting;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Planner;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Value;
import org.texgen.repl.live.job.Job;
import org.texgen.script.Materials;
import org.texgen.script.Scene;

/**
 * A scene under a look: the texture to draw, and what can be done to it.
 *
 * @param written the scene's settings before the overrides
 * @param outputs the names that {@link Look#output} can have
 * @param output the look's if the scene has it, else ""
 */
public record Composition(
        Overridden overridden,
        List<Setting> written,
        Node texture,
        Size size,
        List<String> outputs,
        String output,
        List<String> paths,
        List<Control> controls) {

    /** Applies the overrides, which may run the script's subroutines. The scene must have a picture. */
    public static Composition of(Scene scene, Look look, Job job) {
        return of(Overridden.none(scene), scene.settings(), look, job);
    }

    public Composition under(Look look, Job job) {
        return of(overridden, written, look, job);
    }

    private static Composition of(Overridden before, List<Setting> written, Look look, Job job) {
        Overridden overridden = before.with(look.overrides(), job);
        Scene changed = overridden.result();
        Map<String, Value> pictures = pictures(changed);
        String output = pictures.containsKey(look.output()) ? look.output() : "";
        Node view = changed.view(requireNonNull(pictures.get(output)), Fields.EMPTY);
        Node texture = Materials.litView(view)
                .filter(maps -> look.flat())
                .map(maps -> Node.of(maps.get("albedo")))
                .orElse(view);
        Set<String> inEffect = new HashSet<>(look.overrides().keySet());
        inEffect.removeAll(overridden.refused().keySet());
        List<Setting> settings = inEffect.isEmpty() ? written : changed.settings();
        return new Composition(
                overridden,
                written,
                texture,
                Planner.sizeOf(texture, look.framing().fixed(), look.framing().window()),
                new ArrayList<>(pictures.keySet()),
                output,
                settings.stream().map(Setting::path).toList(),
                Controls.of(settings, written, inEffect));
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

    /** Whether the picture has a camera: it is a material on a shape, or shows a solid. */
    public boolean lit() {
        return Materials.cameraView(texture).isPresent()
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
