package org.texgen.core.pack;

import static org.texgen.core.pack.FormatChecks.as;
import static org.texgen.core.pack.FormatChecks.at;
import static org.texgen.core.pack.FormatChecks.damaged;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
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
import org.texgen.core.image.Size;
import org.texgen.core.library.FilterLibrary;
import org.texgen.core.operator.Arguments;
import org.texgen.core.operator.Asset;
import org.texgen.core.operator.Assets;
import org.texgen.core.operator.FileAssets;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.FilterKind;
import org.texgen.core.operator.FilterReader;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.ParamReader;
import org.texgen.core.operator.ParamType;
import org.texgen.core.operator.Signature;
import org.texgen.core.operator.SignatureReader;
import org.texgen.core.signal.ComputedSignal;
import org.texgen.core.signal.DeviceSignal;
import org.texgen.core.signal.Knob;
import org.texgen.core.signal.Moment;
import org.texgen.core.signal.SmoothedSignal;
import org.texgen.core.solid.SolidKind;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Num;
import org.texgen.core.value.Str;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/** Builds a graph from its records, with all the checks that a script's calls get. */
final class GraphReader {
    /** Leads the name of a filter that makes a solid. No other name has a colon. */
    static final String SOLID = "solid:";

    /** Positions that the bits of an operation's first count can mark. */
    static final int MOST_POSITIONS = 62;

    private static final int MOST_RECORDS = 300_000;
    private static final int MOST_FILTERS = 4096;
    private static final int MOST_IN_GROUP = 64;
    private static final long MOST_IMAGE_BYTES = 2L << 30;

    private final Container container;
    private final FilterLibrary library;
    private final ByteReader in;
    private final List<Object> records = new ArrayList<>();
    private long glslLength;
    private long imageBytes;
    private int filters;

    GraphReader(Container container, FilterLibrary library) {
        this.container = container;
        this.library = library;
        this.in = new ByteReader(container.graph());
    }

    Pack read() {
        for (RecordKind kind = kind(); kind != RecordKind.END; kind = kind()) {
            if (records.size() == MOST_RECORDS) {
                throw new UserError("it holds more than " + MOST_RECORDS + " records, which is the limit");
            }
            records.add(record(kind));
        }
        Fields pictures = value(Fields.class);
        if (!pictures.parts().stream()
                .allMatch(part -> part instanceof Node || (part instanceof Fields group && group.allTextures()))) {
            throw damaged("an output is no texture");
        }
        Map<String, Param> knobs = new LinkedHashMap<>();
        value(Fields.class)
                .entries()
                .forEach((name, declared) -> knobs.put(name, ParamReader.param(name, declared, Assets.NONE)));
        in.requireEnd();
        return new Pack(pictures, knobs);
    }

    private RecordKind kind() {
        return at(List.of(RecordKind.values()), in.bits());
    }

    private Object record(RecordKind kind) {
        return switch (kind) {
            case BUILT_IN_OPERATION -> operation(builtIn(in.text()));
            case CUSTOM_OPERATION -> operation(earlier(Filter.class));
            case CONSTANT -> Node.of(value(Value.class));
            case FILTER -> filter(in.text(), value(Fields.class), in.text());
            case LABEL -> label(in.text(), flag());
            case LABELLED -> new Labelled(earlier(Label.class), value(Node.class));
            case EXACT -> new Exact(value(Node.class), in.count(Exact.MOST_SAMPLES));
            case SIZED -> new FixedSize(value(Node.class), size(), null);
            case INNER_SIZE -> FixedSize.withoutSizingOutput(value(Node.class), size());
            case CALL -> Call.frozen(Node.in(value(Tuple.class)), value(Fields.class), value(Value.class));
            case OUTPUT ->
                new CallOutput(earlier(Call.class), value(Value.class) instanceof Str key ? key.text() : null);
            case PASSED -> new PassedArgument(value(Node.class), flag());
            case LOOP -> new FeedbackLoop(in.text());
            case PREVIOUS -> new PreviousFrame(earlier(FeedbackLoop.class));
            case FEEDBACK -> feedback(earlier(FeedbackLoop.class), value(Node.class), flag());
            case FEEDBACK_GROUP -> feedbackGroup();
            case COMPUTED -> ComputedSignal.of(in.text(), value(Tuple.class).items());
            case SMOOTHED -> new SmoothedSignal(number(), number());
            case KNOB -> new Knob(in.text(), value(Value.class));
            case DEVICE ->
                new DeviceSignal(
                        DeviceChannels.fromList(value(Tuple.class)),
                        value(Num.class).value());
            case IMAGE -> file(ParamType.IMAGE);
            case FONT -> file(ParamType.FONT);
            case LUT -> file(ParamType.LUT);
            case END -> throw new IllegalArgumentException();
        };
    }

    private Filter builtIn(String name) {
        if (!library.names().contains(name)) {
            throw new UserError("it uses the operator " + new Str(name).describe()
                    + ", which this version of texgen does not have");
        }
        return library.get(name);
    }

    private Operation operation(Filter filter) {
        long present = in.bits();
        List<Param> positional = filter.signature().positional();
        Map<String, Value> given = new LinkedHashMap<>();
        for (int i = 0; i < MOST_POSITIONS; i++) {
            if ((present & (2L << i)) != 0) {
                given.put(at(positional, i).name(), value(Value.class));
            }
        }
        if ((present & 1) != 0) {
            given.putAll(value(Fields.class).entries());
        }
        Arguments arguments = filter.signature().bind(List.of(new Fields(given)), Assets.NONE);
        // A few bytes can stand for many values, through defaults and knobs.
        filter.signature()
                .paramNames()
                .forEach(name -> in.countItems(1 + arguments.get(name).parts().size()));
        return new Operation(filter, arguments, null);
    }

    private Filter filter(String stored, Fields declaration, String glsl) {
        boolean solid = stored.matches(SOLID + "(volume|surface|terrain)");
        String name = solid ? stored.substring(SOLID.length()) : stored;
        // A text is stored once, but could be read as many filters.
        glslLength += glsl.length();
        if (++filters > MOST_FILTERS || glslLength > Container.LARGEST_GRAPH / 4) {
            throw new UserError(
                    "it holds more than " + MOST_FILTERS + " filters or 4 MB of GLSL, which are the limits");
        }
        FilterKind kind = solid ? SolidKind.valueOf(name.toUpperCase(Locale.ROOT)) : FilterKind.TEXTURE;
        SourceText text = new SourceText(SignatureReader.name(new Str(name)), glsl);
        return new FilterReader(new SourceFiles(), FilterReader.includeFolder(), Signature.CUSTOM, kind)
                .read(name, declaration, text.text(), text::locate);
    }

    private static Label label(String name, boolean implicit) {
        return implicit ? Label.implicit(name) : Label.explicit(name);
    }

    private static Feedback feedback(FeedbackLoop loop, Node body, boolean original) {
        return original ? loop.close(body) : new Feedback(loop, body);
    }

    private FeedbackGroup feedbackGroup() {
        Node picture = value(Node.class);
        Map<FeedbackLoop, Node> bodies = new LinkedHashMap<>();
        for (int left = in.count(MOST_IN_GROUP); left > 0; left--) {
            bodies.put(earlier(FeedbackLoop.class), value(Node.class));
        }
        return new FeedbackGroup(picture, bodies);
    }

    private Size size() {
        return new Size(in.count(Size.LONGEST_SIDE), in.count(Size.LONGEST_SIDE));
    }

    private Value file(ParamType type) {
        String name = in.text();
        Asset asset = FileAssets.decode(type, name, ByteReader.toArray(at(container.files(), in.bits())));
        imageBytes += asset.bytes();
        if (imageBytes > MOST_IMAGE_BYTES) {
            throw new UserError(
                    "its images and fonts take more than " + (MOST_IMAGE_BYTES >> 30) + " GB, which is the limit");
        }
        return asset;
    }

    private boolean flag() {
        return in.count(1) == 1;
    }

    private Value number() {
        Value value = value(Value.class);
        return Moment.isNumber(value) ? value : as(Num.class, value);
    }

    private <T extends Value> T value(Class<T> type) {
        return as(type, ValueCodec.read(in, distance -> as(Value.class, back(distance))));
    }

    private <T> T earlier(Class<T> type) {
        return as(type, back(in.bits()));
    }

    private Object back(long distance) {
        return at(records, records.size() - 1 - distance);
    }
}
