package org.texgen.core.pack;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.texgen.core.graph.Call;
import org.texgen.core.graph.CallOutput;
import org.texgen.core.graph.Exact;
import org.texgen.core.graph.Feedback;
import org.texgen.core.graph.FeedbackGroup;
import org.texgen.core.graph.FeedbackLoop;
import org.texgen.core.graph.FixedSize;
import org.texgen.core.graph.Label;
import org.texgen.core.graph.Labelled;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Operation;
import org.texgen.core.graph.PassedArgument;
import org.texgen.core.graph.PreviousFrame;
import org.texgen.core.library.FilterLibrary;
import org.texgen.core.operator.Asset;
import org.texgen.core.operator.ColorTable;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.Font;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.Primitives;
import org.texgen.core.signal.ComputedSignal;
import org.texgen.core.signal.DeviceSignal;
import org.texgen.core.signal.FunctionSignal;
import org.texgen.core.signal.IntegratedSignal;
import org.texgen.core.signal.Knob;
import org.texgen.core.signal.Signal;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Num;
import org.texgen.core.value.Str;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/** Says what the record of each part of a graph holds. {@link GraphReader} does the reverse. */
final class GraphRecords {
    /** A record's fields are values, {@link Name}s, counts, and the things that other records hold. */
    record Entry(RecordKind kind, List<Object> fields) {
        static Entry of(RecordKind kind, Object... fields) {
            return new Entry(kind, List.of(fields));
        }
    }

    /** A field that is known to be a text, and so needs no tag. */
    record Name(String text) {}

    /** The images and fonts, each once. */
    final List<ByteBuffer> files = new ArrayList<>();

    private final FilterLibrary library = new FilterLibrary(new SourceFiles());
    private final IdentityHashMap<Object, Entry> known = new IdentityHashMap<>();
    private final Map<Call, List<CallOutput>> usedOutputs = new HashMap<>();

    /** Notes that the graph uses something, and gives the fields that it then uses too. */
    List<Object> use(Object item) {
        if (item instanceof CallOutput output) {
            usedOutputs
                    .computeIfAbsent(output.call(), call -> new ArrayList<>())
                    .add(output);
            return List.of(output.inner(), passed(output.call()), settings(output.call()));
        }
        return of(item).fields;
    }

    /** For a call, ask only after {@link #use} has seen the whole graph. */
    Entry of(Object item) {
        return known.computeIfAbsent(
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
            return Entry.of(RecordKind.LABELLED, labelled.label(), labelled.inner());
        }
        if (node instanceof Exact exact) {
            return Entry.of(RecordKind.EXACT, exact.inner(), exact.samples());
        }
        if (node instanceof FixedSize sized) {
            return Entry.of(
                    sized.naturalSize().isPresent() ? RecordKind.SIZED : RecordKind.INNER_SIZE,
                    sized.inner(),
                    sized.size().width(),
                    sized.size().height());
        }
        if (node instanceof CallOutput output) {
            return Entry.of(
                    RecordKind.OUTPUT, output.call(), output.key() == null ? Nullish.NULL : new Str(output.key()));
        }
        if (node instanceof PassedArgument passed) {
            return Entry.of(RecordKind.PASSED, passed.inner(), passed.leavesSettings() ? 1 : 0);
        }
        if (node instanceof FeedbackGroup group) {
            List<Object> fields =
                    new ArrayList<>(List.of(group.inner(), group.bodies().size()));
            group.bodies().forEach((loop, body) -> fields.addAll(List.of(loop, body)));
            return new Entry(RecordKind.FEEDBACK_GROUP, fields);
        }
        if (node instanceof Feedback feedback) {
            return Entry.of(
                    RecordKind.FEEDBACK,
                    feedback.loop(),
                    feedback.inner(),
                    feedback.loop().feedback() == feedback ? 1 : 0);
        }
        return node instanceof PreviousFrame previous ? Entry.of(RecordKind.PREVIOUS, previous.loop()) : other(node);
    }

    /** A parameter is stored by its position or else its name. Neither changes when an operator gains others. */
    private Entry operation(Operation operation) {
        Filter filter = operation.filter();
        if (filter.equals(Primitives.CONSTANT)) {
            return Entry.of(
                    RecordKind.CONSTANT,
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
        return new Entry(builtIn ? RecordKind.BUILT_IN_OPERATION : RecordKind.CUSTOM_OPERATION, fields);
    }

    private static Entry signal(Signal signal) {
        if (signal instanceof IntegratedSignal clock) {
            return signal(clock.asProduct());
        }
        if (signal instanceof ComputedSignal computed) {
            return Entry.of(RecordKind.COMPUTED, new Name(computed.name()), new Tuple(computed.parts()));
        }
        if (signal instanceof Knob knob) {
            return Entry.of(RecordKind.KNOB, new Name(knob.name()), knob.value());
        }
        if (signal instanceof DeviceSignal device) {
            return Entry.of(RecordKind.DEVICE, DeviceChannels.toList(device.channel()), new Num(device.fallback()));
        }
        if (signal instanceof FunctionSignal function) {
            throw new UserError(
                    "a JavaScript function can't be packed; write it with signals, as in time.mul(2) for t => t * 2",
                    function.function().location());
        }
        return Entry.of(
                RecordKind.SMOOTHED, signal.parts().get(0), signal.parts().get(1));
    }

    private Entry other(Object item) {
        if (item instanceof Filter filter) {
            return Entry.of(
                    RecordKind.FILTER,
                    new Name((filter.kind().makesTexture() ? "" : GraphReader.SOLID) + filter.name()),
                    declaration(filter),
                    new Name(filter.code().portableText()));
        }
        if (item instanceof Label label) {
            return Entry.of(RecordKind.LABEL, new Name(label.name()), label.isImplicit() ? 1 : 0);
        }
        if (item instanceof FeedbackLoop loop) {
            return Entry.of(RecordKind.LOOP, new Name(loop.place()));
        }
        if (item instanceof Call call) {
            return Entry.of(RecordKind.CALL, passed(call), settings(call), result(call));
        }
        if (item instanceof Asset asset) {
            RecordKind kind = asset instanceof Font
                    ? RecordKind.FONT
                    : asset instanceof ColorTable ? RecordKind.LUT : RecordKind.IMAGE;
            return file(kind, asset.path(), asset.file());
        }
        throw new UserError(
                (item instanceof Value value ? value.describe() : "this") + " of this kind can't be packed");
    }

    private Entry file(RecordKind kind, String path, ByteBuffer content) {
        if (!files.contains(content)) {
            files.add(content);
        }
        // The folders of the machine that packed it are nobody's business.
        return Entry.of(kind, new Name(path.replaceFirst(".*[/\\\\]", "")), files.indexOf(content));
    }

    private static Tuple passed(Call call) {
        return new Tuple(List.copyOf(call.passed()));
    }

    /** What a call returned, without the outputs that nothing uses. */
    private Value result(Call call) {
        Map<String, Value> byKey = new LinkedHashMap<>();
        for (CallOutput output : requireNonNull(usedOutputs.get(call))) {
            String key = output.key();
            if (key == null) {
                return output.inner();
            }
            byKey.put(key, output.inner());
        }
        return new Fields(byKey);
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
}
