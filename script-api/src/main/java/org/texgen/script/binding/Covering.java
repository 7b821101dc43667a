package org.texgen.script.binding;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.texgen.core.graph.FixedSize;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Operation;
import org.texgen.core.operator.Arguments;
import org.texgen.core.signal.Moment;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Num;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/**
 * The material that a view lays over a surface or a terrain. It is read back from the view's arguments, as
 * {@link SolidViewBuilder} packs them, so that it is the one that overrides have left.
 *
 * @param tileSize the length that one copy of it covers
 * @param hasLayers whether the view also has {@code steep} or {@code peak}
 */
public record Covering(Fields material, double tileSize, boolean hasLayers) {
    /** Empty for anything but the view of a mesh that was given a {@code material}. */
    public static Optional<Covering> of(Value picture) {
        return Pictures.cameraView(picture)
                .filter(view ->
                        Solids.meshIn(picture).isPresent() && view.given().containsKey("material"))
                .map(view -> new Covering(
                        material(view),
                        tileSize(view),
                        view.given().containsKey("steep") || view.given().containsKey("peak")));
    }

    private static double tileSize(Arguments view) {
        double size = Moment.start().number(view.get("tileSize"));
        if (size == 0) {
            throw new UserError("a material can't cover a mesh with a tileSize of 0");
        }
        return size;
    }

    private static Fields material(Arguments view) {
        Map<String, Value> maps = new LinkedHashMap<>();
        Node colour = unsized(view.get("material"));
        Optional<Arguments> finish = argumentsOf(unsized(view.get("materialFinish")), "merge");
        Optional<Arguments> normal = finish.flatMap(packed -> argumentsOf(packed.get("red"), "channel"));
        Optional<Arguments> shaded = normal.flatMap(any -> argumentsOf(colour, "multiply"));
        maps.put("albedo", shaded.map(both -> input(both, 0)).orElse(colour));
        maps.put("normal", normal.map(channel -> input(channel, 0)).orElse(Node.of(Tuple.ofNumbers(0.5, 0.5, 1))));
        maps.put("height", Node.of(new Num(0.5)));
        maps.put("roughness", Node.of(finish.map(packed -> packed.get("blue")).orElse(new Num(0.65))));
        maps.put("metallic", Node.of(finish.map(packed -> packed.get("alpha")).orElse(Num.ZERO)));
        maps.put("ao", shaded.map(both -> input(both, 1)).orElse(Node.of(Num.ONE)));
        maps.put("emission", unsized(view.get("emission")));
        return new Fields(maps);
    }

    private static Node input(Arguments arguments, int index) {
        return Node.of(arguments.get(arguments.signature().params().get(index).name()));
    }

    private static Optional<Arguments> argumentsOf(Value texture, String filter) {
        return texture instanceof Operation operation
                        && operation.filter().name().equals(filter)
                ? Optional.of(operation.arguments())
                : Optional.empty();
    }

    /** Without the size that the view gave it, and with any that the script did. */
    @SuppressWarnings("ReferenceEquality")
    private static Node unsized(Value texture) {
        return texture instanceof FixedSize fixed && fixed.size() == SolidViewBuilder.MAP_SIZE
                ? fixed.inner()
                : Node.of(texture);
    }
}
