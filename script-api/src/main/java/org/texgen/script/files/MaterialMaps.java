package org.texgen.script.files;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.texgen.core.graph.GraphWalk;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Operation;
import org.texgen.core.library.FilterLibrary;
import org.texgen.core.operator.Assets;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.Primitives;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Material;
import org.texgen.core.value.Num;
import org.texgen.core.value.Str;
import org.texgen.core.value.Value;

/** The maps of an object of textures, and what is made of them. The GPU packs those, as part of the graph. */
final class MaterialMaps {
    private final FilterLibrary filters;
    private final Fields group;

    MaterialMaps(Fields group, FilterLibrary filters) {
        this.group = group;
        this.filters = filters;
    }

    Set<String> names() {
        return group.keys();
    }

    private Node map(String name) {
        return (Node) requireNonNull(group.get(name), name);
    }

    MapFile file(String key) {
        return file(key, key);
    }

    MapFile file(String key, String suffix) {
        MapRole role = Material.is(group) ? MapRole.of(key) : MapRole.TEXTURE;
        Node node =
                switch (role) {
                    case HEIGHT -> call("grey", map(key));
                    case EMISSION -> unclamped(map(key));
                    default -> map(key);
                };
        return new MapFile(key, suffix, node, role);
    }

    /** A constant such as [8, 4, 1] lights the view unclamped, but would be clamped if it were drawn by itself. */
    private Node unclamped(Node emission) {
        boolean constant = GraphWalk.unwrap(emission, wrapper -> true) instanceof Operation source
                && source.filter().equals(Primitives.CONSTANT);
        return constant ? call("multiply", emission, Num.ONE, new Fields(Map.of("hdr", Num.ONE))) : emission;
    }

    MapFile occlusionRoughnessMetallic(String suffix) {
        return new MapFile(
                MapFile.PACKED, suffix, call("merge", map("ao"), map("roughness"), map("metallic")), MapRole.DATA);
    }

    /** Blue is the detail mask, which lets details through everywhere. */
    MapFile metallicOcclusionSmoothness(String suffix) {
        Node packed = call("merge", map("metallic"), map("ao"), Num.ONE, call("invert", map("roughness")));
        return new MapFile(MapFile.PACKED, suffix, packed, MapRole.DATA_WITH_ALPHA);
    }

    MapFile normalWithGreenDown(String suffix) {
        Node flipped =
                call("merge", channel("normal", "r"), call("invert", channel("normal", "g")), channel("normal", "b"));
        return new MapFile("normal", suffix, flipped, MapRole.NORMAL);
    }

    /** One source gives grey. Else blue is 0 and alpha 1, unless they are given. */
    MapFile packed(ChannelPack pack) {
        List<Value> channels =
                new ArrayList<>(pack.sources().stream().map(this::source).toList());
        int given = channels.size();
        while (channels.size() < 3) {
            channels.add(given == 1 ? channels.get(0) : Num.ZERO);
        }
        MapRole role = given == 1 ? MapRole.GREY : given == 4 ? MapRole.DATA_WITH_ALPHA : MapRole.DATA;
        // It has no key, since no material's file refers to it, whatever it is called.
        return new MapFile("", pack.name(), call("merge", channels.toArray(Value[]::new)), role);
    }

    private Value source(ChannelPack.Source source) {
        if (source.isNumber()) {
            double number = Double.parseDouble(source.map());
            return new Num(source.inverted() ? 1 - number : number);
        }
        Node read = source.channel() == null ? map(source.map()) : channel(source.map(), source.channel());
        return source.inverted() ? call("invert", read) : read;
    }

    private Node channel(String map, String channel) {
        return call("channel", map(map), new Str(channel));
    }

    private Node call(String name, Value... arguments) {
        Filter filter = filters.get(name);
        return new Operation(filter, filter.signature().bind(List.of(arguments), Assets.NONE), null);
    }
}
