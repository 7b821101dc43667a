package org.texgen.script.binding;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.texgen.core.graph.FixedSize;
import org.texgen.core.graph.Node;
import org.texgen.core.image.Size;
import org.texgen.core.operator.Arguments;
import org.texgen.core.solid.Bounds;
import org.texgen.core.solid.SolidKind;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Bool;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Material;
import org.texgen.core.value.Num;
import org.texgen.core.value.Str;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/** Turns what {@code solid.view} is given into the arguments of a built-in view, with defaults that suit the solid. */
final class SolidViewBuilder {
    private static final List<String> CAMERA_KEYS =
            List.of("position", "target", "yaw", "pitch", "roll", "distance", "fov");
    private static final List<String> LAYERS = List.of("material", "steep", "peak");

    /** A texture that covers a solid does not follow the picture's size or shape. */
    static final Size MAP_SIZE = Size.square(512);

    private final Node solid;
    private final Builtins builtins;
    private final Map<String, Value> named = new LinkedHashMap<>();

    SolidViewBuilder(Node solid, Builtins builtins) {
        this.solid = solid;
        this.builtins = builtins;
    }

    Node view(Fields options) {
        if (SolidKind.isMesh(solid.kind())) {
            suitSolid(options);
        }
        options.entries().forEach((name, value) -> {
            if (name.equals("camera") && value instanceof Fields camera) {
                camera(camera);
            } else if (LAYERS.contains(name) && SolidKind.isMesh(solid.kind())) {
                layer(name, value);
            } else {
                named.put(name, value);
            }
        });
        return builtins.texture(
                SolidKind.isMesh(solid.kind()) ? "surfaceView" : "volumeView", solid, new Fields(named));
    }

    private void suitSolid(Fields options) {
        Arguments own = Solids.operationOf(solid).arguments();
        if (own.get("boundsMin").moves() || own.get("boundsMax").moves()) {
            return;
        }
        Bounds bounds = Solids.settings(solid).bounds();
        Vector3d middle = bounds.middle();
        double height = bounds.size().y;
        boolean endless = solid.kind() == SolidKind.TERRAIN;
        named.put("target", Tuple.ofNumbers(middle.x, middle.y, middle.z));
        named.put(
                "position",
                Tuple.ofNumbers(
                        middle.x,
                        endless ? bounds.max().y() : middle.y,
                        middle.z + (endless ? 0 : 2 * bounds.longestSide())));
        named.put("tileSize", new Num(endless ? height / 4 : bounds.longestSide() / 2));
        named.put("stride", new Num(height / 16));
        named.put("peakHeight", new Num(middle.y + height / 8));
        if (endless) {
            named.putAll(Map.of(
                    "camera", new Str("fly"),
                    "yaw", Num.ZERO,
                    "pitch", new Num(15),
                    "fov", new Num(55),
                    "fog", Num.ONE,
                    "sunPitch", new Num(25),
                    "sky", new Bool(options.get("background") == null)));
        }
    }

    /** The keys that a camera has say which kind it is. */
    private void camera(Fields camera) {
        for (String key : camera.keys()) {
            if (!CAMERA_KEYS.contains(key)) {
                throw new UserError("view: a camera has no '" + key + "'" + NameHints.choices(key, CAMERA_KEYS));
            }
        }
        boolean placed = camera.get("position") != null;
        if (placed || camera.get("target") != null || camera.get("distance") != null) {
            named.put("camera", new Str(!placed ? "orbit" : camera.get("target") == null ? "fly" : "aim"));
        }
        named.putAll(camera.entries());
    }

    private void layer(String name, Value value) {
        if (!Material.is(value)) {
            named.put(name, value instanceof Node texture ? sized(texture) : value);
            return;
        }
        Map<String, Value> maps = ((Fields) value).entries();
        Value normal = requireNonNull(maps.get("normal"));
        named.put(
                name,
                sized(builtins.texture(
                        "multiply", requireNonNull(maps.get("albedo")), requireNonNull(maps.get("ao")))));
        named.put(
                name + "Finish",
                sized(builtins.texture(
                        "merge",
                        builtins.texture("channel", normal, new Str("r")),
                        builtins.texture("channel", normal, new Str("g")),
                        requireNonNull(maps.get("roughness")),
                        requireNonNull(maps.get("metallic")))));
        if (name.equals("material")) {
            named.put("emission", sized((Node) requireNonNull(maps.get("emission"))));
        }
    }

    private static Node sized(Node texture) {
        return texture.naturalSize().isPresent() ? texture : new FixedSize(texture, MAP_SIZE, null);
    }
}
