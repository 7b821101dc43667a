package org.texgen.core.pack;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.texgen.core.graph.FeedbackLoop;
import org.texgen.core.graph.GraphWalk;
import org.texgen.core.graph.Node;
import org.texgen.core.pack.GraphRecords.Entry;
import org.texgen.core.pack.GraphRecords.Name;
import org.texgen.core.signal.Knob;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Num;
import org.texgen.core.value.Str;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/** Writes a graph as records, each after those that it refers to. */
final class GraphWriter {
    private final Pack pack;
    private final GraphRecords entries = new GraphRecords();
    private final ByteWriter out = new ByteWriter();
    private final IdentityHashMap<Object, Integer> places = new IdentityHashMap<>();

    /** The lowest that can hold the graph, so that earlier releases open what they can. */
    private int version = 1;

    GraphWriter(Pack pack) {
        this.pack = pack;
    }

    Container write() {
        List<Value> roots = new ArrayList<>(List.of(pack.pictures()));
        // A feedback whose last frame is read from outside must run, though nothing reads the feedback itself.
        Node.in(pack.pictures())
                .forEach(node -> node.openLoops().stream()
                        .sorted(Comparator.comparing(FeedbackLoop::place))
                        .forEach(loop -> roots.add(loop.feedback())));
        List<Object> reached = GraphWalk.<Object>childrenFirst(records(roots), item -> records(entries.use(item)));
        Fields knobs = declarations(reached);
        roots.add(knobs);
        for (Object item : GraphWalk.<Object>childrenFirst(
                records(roots), each -> records(entries.of(each).fields()))) {
            write(entries.of(item));
            places.put(item, places.size());
        }
        write(Entry.of(RecordKind.END, pack.pictures(), knobs));
        return new Container(version, out.content(), entries.files);
    }

    /** The records among some fields, also within their lists and objects. */
    private static List<Object> records(List<?> fields) {
        List<Object> found = new ArrayList<>();
        for (Object field : fields) {
            if (field instanceof Value value && !ValueCodec.isRecord(value)) {
                found.addAll(records(value.parts()));
            } else if (!(field instanceof Name || field instanceof Number)) {
                found.add(field);
            }
        }
        return found;
    }

    @SuppressWarnings("EnumOrdinal")
    private void write(Entry entry) {
        ToIntFunction<Object> distance = item -> places.size() - 1 - requireNonNull(places.get(item));
        out.count(entry.kind().ordinal());
        version = Math.max(version, entry.kind().version());
        for (Object field : entry.fields()) {
            if (field instanceof Value value) {
                ValueCodec.write(out, value, distance);
            } else if (field instanceof Name name) {
                out.text(name.text());
            } else {
                out.count(field instanceof Number count ? count.longValue() : distance.applyAsInt(field));
            }
        }
    }

    /** The sliders' ranges and the menus of the knobs that the graph has. */
    private Fields declarations(List<Object> items) {
        Map<String, Value> current = new HashMap<>();
        items.forEach(item -> {
            if (item instanceof Knob knob) {
                current.put(knob.name(), knob.value());
            }
        });
        Map<String, Value> knobs = new LinkedHashMap<>();
        pack.knobs().forEach((name, param) -> {
            if (current.containsKey(name)) {
                Map<String, Value> keys = new LinkedHashMap<>(Map.of("value", requireNonNull(current.get(name))));
                param.min().ifPresent(min -> keys.put("min", new Num(min)));
                param.max().ifPresent(max -> keys.put("max", new Num(max)));
                if (!param.options().isEmpty()) {
                    keys.put(
                            "options",
                            new Tuple(param.options().stream()
                                    .<Value>map(Str::new)
                                    .toList()));
                }
                knobs.put(name, new Fields(keys));
            }
        });
        return new Fields(knobs);
    }
}
