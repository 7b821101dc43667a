package org.texgen.core.pack;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.texgen.core.graph.Call;
import org.texgen.core.graph.Feedback;
import org.texgen.core.graph.Label;
import org.texgen.core.graph.Labelled;
import org.texgen.core.graph.Loop;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Operation;
import org.texgen.core.graph.Output;
import org.texgen.core.graph.Passed;
import org.texgen.core.graph.Previous;
import org.texgen.core.graph.Sized;
import org.texgen.core.graph.Walk;
import org.texgen.core.operator.Bitmap;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.FilterLibrary;
import org.texgen.core.operator.Font;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.Primitives;
import org.texgen.core.signal.Computed;
import org.texgen.core.signal.DeviceSignal;
import org.texgen.core.signal.FunctionSignal;
import org.texgen.core.signal.Knob;
import org.texgen.core.signal.Signal;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Nothing;
import org.texgen.core.value.Num;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;
import org.texgen.core.value.Word;

/** Writes a graph as records, each after those that it refers to. */
final class GraphWriter {
    /** What a record holds after its kind: values, and references to other records. */
    private record Entry(Kind kind, List<Object> fields) {
        static Entry of(Kind kind, Object... fields) {
            return new Entry(kind, List.of(fields));
        }
    }

    /** A field that is known to be a text, and so needs no tag. */
    private record Name(String text) {}

    private final Pack pack;
    private final FilterLibrary library = new FilterLibrary(new SourceFiles());
    private final List<ByteBuffer> files = new ArrayList<>();
    private final IdentityHashMap<Object, Entry> entries = new IdentityHashMap<>();

    /** The outputs of each call that the graph uses, by their keys. The only one of a call has the empty key. */
    private final Map<Call, Map<String, Value>> usedOutputs = new HashMap<>();

    GraphWriter(Pack pack) {
        this.pack = pack;
    }

    Envelope write() {
        List<Value> roots = new ArrayList<>(List.of(pack.pictures()));
        // A feedback whose last frame is read from outside must run, though nothing reads the feedback itself.
        Node.in(pack.pictures())
                .forEach(node -> node.openLoops().stream()
                        .sorted(Comparator.comparing(Loop::place))
                        .forEach(loop -> roots.add(loop.feedback())));
        List<Object> reached = Walk.<Object>childrenFirst(records(roots), this::noteOutputs);
        Fields knobs = declarations(reached);
        roots.add(knobs);
        Sink sink = new Sink();
        IdentityHashMap<Object, Integer> places = new IdentityHashMap<>();
        for (Object item : Walk.<Object>childrenFirst(records(roots), each -> records(entry(each).fields))) {
            write(sink, entry(item), places);
            places.put(item, places.size());
        }
        write(sink, Entry.of(Kind.END, pack.pictures(), knobs), places);
        return new Envelope(sink.content(), files);
    }

    private List<Object> noteOutputs(Object item) {
        if (item instanceof Output output) {
            usedOutputs
                    .computeIfAbsent(output.call(), call -> new LinkedHashMap<>())
                    .put(Objects.toString(output.key(), ""), output.inner());
            return records(
                    List.of(output.inner(), new Tuple(List.copyOf(output.call().passed())), settings(output.call())));
        }
        return records(entry(item).fields);
    }

    /** The records among some fields, also within their lists and objects. */
    private static List<Object> records(List<?> fields) {
        List<Object> found = new ArrayList<>();
        for (Object field : fields) {
            if (field instanceof Value value && !Values.isRecord(value)) {
                found.addAll(records(value.parts()));
            } else if (!(field instanceof Name || field instanceof Number)) {
                found.add(field);
            }
        }
        return found;
    }

    @SuppressWarnings("EnumOrdinal")
    private static void write(Sink sink, Entry entry, IdentityHashMap<Object, Integer> places) {
        ToIntFunction<Object> distance = item -> places.size() - 1 - requireNonNull(places.get(item));
        sink.count(entry.kind.ordinal());
        for (Object field : entry.fields) {
            if (field instanceof Value value) {
                Values.write(sink, value, distance);
            } else if (field instanceof Name name) {
                sink.text(name.text);
            } else {
                sink.count(field instanceof Number count ? count.longValue() : distance.applyAsInt(field));
            }
        }
    }

    private Entry entry(Object item) {
        return entries.computeIfAbsent(
                item,
                key -> item instanceof Node node
                        ? node(node)
                        : item instanceof Signal signal ? signal(signal) : other(item));
    }

    private Entry node(Node node) {
        if (node instanceof Operation operation) {
            return operation(operation);
        }
        if (node instanceof Labelled labelled) {
            return Entry.of(Kind.LABELLED, labelled.label(), labelled.inner());
        }
        if (node instanceof Sized sized) {
            return Entry.of(
                    Kind.SIZED,
                    sized.inner(),
                    sized.size().width(),
                    sized.size().height());
        }
        if (node instanceof Output output) {
            return Entry.of(Kind.OUTPUT, output.call(), output.key() == null ? Nothing.NULL : new Word(output.key()));
        }
        if (node instanceof Passed passed) {
            return Entry.of(Kind.PASSED, passed.inner(), passed.leavesSettings() ? 1 : 0);
        }
        if (node instanceof Feedback feedback) {
            return Entry.of(
                    Kind.FEEDBACK,
                    feedback.loop(),
                    feedback.inner(),
                    feedback.loop().feedback() == feedback ? 1 : 0);
        }
        return node instanceof Previous previous ? Entry.of(Kind.PREVIOUS, previous.loop()) : other(node);
    }

    /** A parameter is stored by its position or else its name. Neither changes when an operator gains others. */
    private Entry operation(Operation operation) {
        Filter filter = operation.filter();
        if (filter.equals(Primitives.CONSTANT)) {
            return Entry.of(
                    Kind.CONSTANT,
                    operation.arguments().asPassed(filter.signature().params().get(0)));
        }
        boolean builtIn = library.names().contains(filter.name())
                && library.get(filter.name()).digest().equals(filter.digest());
        Map<String, Value> named = new LinkedHashMap<>(operation.arguments().given());
        List<Param> positional = filter.signature().positional();
        List<Object> fields = new ArrayList<>();
        long present = 0;
        for (int i = 0; i < Math.min(positional.size(), GraphReader.MOST_POSITIONS); i++) {
            Value value = named.remove(positional.get(i).name());
            if (value != null) {
                fields.add(value);
                present |= 2L << i;
            }
        }
        if (!named.isEmpty()) {
            fields.add(new Fields(named));
            present |= 1;
        }
        fields.addAll(0, List.of(builtIn ? new Name(filter.name()) : filter, present));
        return new Entry(builtIn ? Kind.BUILT_IN_OPERATION : Kind.CUSTOM_OPERATION, fields);
    }

    private static Entry signal(Signal signal) {
        if (signal instanceof Computed computed) {
            return Entry.of(Kind.COMPUTED, new Name(computed.name()), new Tuple(computed.parts()));
        }
        if (signal instanceof Knob knob) {
            return Entry.of(Kind.KNOB, new Name(knob.name()), knob.value());
        }
        if (signal instanceof DeviceSignal device) {
            return Entry.of(Kind.DEVICE, Channels.toList(device.channel()), new Num(device.fallback()));
        }
        if (signal instanceof FunctionSignal function) {
            throw new UserError(
                    "a JavaScript function can't be packed; write it with signals, as in time.mul(2) for t => t * 2",
                    function.function().location());
        }
        return Entry.of(Kind.SMOOTHED, signal.parts().get(0), signal.parts().get(1));
    }

    private Entry other(Object item) {
        if (item instanceof Filter filter) {
            return Entry.of(
                    Kind.FILTER,
                    new Name((filter.kind().isSolid() ? GraphReader.SOLID : "") + filter.name()),
                    declaration(filter),
                    new Name(filter.code().portableText()));
        }
        if (item instanceof Label label) {
            return Entry.of(Kind.LABEL, new Name(label.name()), label.isImplicit() ? 1 : 0);
        }
        if (item instanceof Loop loop) {
            return Entry.of(Kind.LOOP, new Name(loop.place()));
        }
        if (item instanceof Call call) {
            Map<String, Value> outputs = requireNonNull(usedOutputs.get(call));
            Value result = outputs.size() == 1 ? outputs.getOrDefault("", new Fields(outputs)) : new Fields(outputs);
            return Entry.of(Kind.CALL, new Tuple(List.copyOf(call.passed())), settings(call), result);
        }
        if (item instanceof Bitmap image) {
            return file(Kind.IMAGE, image.path(), image.file());
        }
        if (item instanceof Font font) {
            return file(Kind.FONT, font.path(), font.file());
        }
        throw new UserError(
                (item instanceof Value value ? value.describe() : "this") + " of this kind can't be packed");
    }

    private Entry file(Kind kind, String path, ByteBuffer content) {
        if (!files.contains(content)) {
            files.add(content);
        }
        // The folders of the machine that packed it are nobody's business.
        return Entry.of(kind, new Name(path.replaceFirst(".*[/\\\\]", "")), files.indexOf(content));
    }

    private static Fields settings(Call call) {
        Map<String, Value> settings = new LinkedHashMap<>(call.arguments().given());
        settings.keySet()
                .removeIf(name ->
                        !call.arguments().signature().param(name).orElseThrow().is(Param.Trait.COMMON));
        return new Fields(settings);
    }

    /** A filter's declaration without its prose, and with the files of its defaults in the place of their paths. */
    private static Fields declaration(Filter filter) {
        Map<String, Value> keys = new LinkedHashMap<>(filter.declaration().entries());
        keys.keySet().removeAll(List.of("glsl", "name", "doc", "example"));
        if (keys.get("params") instanceof Fields params) {
            Map<String, Value> lean = new LinkedHashMap<>(params.entries());
            lean.replaceAll((name, declared) -> {
                if (!(declared instanceof Fields own)) {
                    return declared;
                }
                Map<String, Value> entries = new LinkedHashMap<>(own.entries());
                entries.remove("doc");
                entries.replace(
                        "value", filter.signature().param(name).orElseThrow().fallback());
                return new Fields(entries);
            });
            keys.put("params", new Fields(lean));
        }
        return new Fields(keys);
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
                                    .<Value>map(Word::new)
                                    .toList()));
                }
                knobs.put(name, new Fields(keys));
            }
        });
        return new Fields(knobs);
    }
}
