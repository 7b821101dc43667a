package org.texgen.script.hydra;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Exact;
import org.texgen.core.graph.FeedbackGroup;
import org.texgen.core.graph.FeedbackLoop;
import org.texgen.core.graph.FixedSize;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Operation;
import org.texgen.core.graph.PreviousFrame;
import org.texgen.core.operator.Assets;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.FilterReader;
import org.texgen.core.operator.Param;
import org.texgen.core.source.Location;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Alpha;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;
import org.texgen.script.runtime.ApiBindings;

/**
 * Makes the graph of a sketch's outputs, once.
 *
 * <p>Hydra draws o0 to o3 in order, each into one of two buffers, and readers get the one that was not drawn last. So an
 * output sees the last frame of itself and of those before it, and the frame before that of those after it. Each output is
 * therefore a feedback, with a second one that is handed the first one's frame.
 */
final class PictureBuilder {
    static final Path FOLDER = FilterReader.BUILT_IN_FOLDER.resolve("hydra/frame");

    static final Node EMPTY = Node.of(Tuple.ofNumbers(0, 0, 0, 0));

    /** The feedbacks of the outputs. Their names let the next load of the sketch go on from their pictures. */
    record Loops(List<FeedbackLoop> last, List<FeedbackLoop> beforeLast) {
        static Loops named(String owner) {
            return new Loops(four("", owner), four(" one frame earlier", owner));
        }

        private static List<FeedbackLoop> four(String age, String owner) {
            return IntStream.range(0, Buffer.COUNT)
                    .mapToObj(i -> new FeedbackLoop("o" + i + age + owner))
                    .toList();
        }
    }

    private final Sketch sketch;
    private final Outputs outputs;
    private final FrameCallbacks.Frame frame;
    private final Map<Program, Node> built = new HashMap<>();
    private int reader;

    PictureBuilder(Sketch sketch, Outputs outputs, FrameCallbacks.Frame frame) {
        this.sketch = sketch;
        this.outputs = outputs;
        this.frame = frame;
        this.reader = Buffer.COUNT;
    }

    Node screen() {
        List<Node> drawn = new ArrayList<>();
        Map<FeedbackLoop, Node> bodies = new LinkedHashMap<>();
        for (reader = 0; reader < Buffer.COUNT; reader++) {
            FeedbackLoop loop = sketch.loops.last().get(reader);
            Program program = outputs.programs().get(reader);
            built.clear();
            drawn.add(program == null ? new PreviousFrame(loop) : whenDue(stored(program), loop));
            bodies.put(loop, drawn.get(reader));
            if (program != null && reader > 0) {
                FeedbackLoop earlier = sketch.loops.beforeLast().get(reader);
                bodies.put(earlier, whenDue(new PreviousFrame(loop), earlier));
            }
        }
        Node shown = outputs.shown().isPresent()
                ? drawn.get(outputs.shown().getAsInt())
                : apply("quarters", drawn.toArray(Value[]::new));
        Node picture = new Exact(new FeedbackGroup(shown, bodies), 1);
        Outputs.Resolution fixed = outputs.resolution();
        return fixed != null
                ? apply("screen", new FixedSize(picture, fixed.size(), fixed.site()))
                : picture.alpha() == Alpha.OPAQUE ? picture : apply("screen", picture);
    }

    private Node stored(Program program) {
        return apply(
                "out", program.links.get(program.links.size() - 1).site(), List.of(texture(program), frame.update()));
    }

    private Node whenDue(Node next, FeedbackLoop loop) {
        Value due = frame.due();
        return due == null ? next : apply("whenDue", next, new PreviousFrame(loop), due);
    }

    private Node texture(Program program) {
        Node chain = built.get(program);
        if (chain == null) {
            List<UnaryOperator<Node>> moves = new ArrayList<>();
            for (Link link : program.links) {
                chain = texture(link, chain, moves);
            }
            built.put(program, requireNonNull(chain));
        }
        return requireNonNull(chain);
    }

    /** {@code moves} are those of the chain so far, to which this adds its own. */
    private Node texture(Link link, @Nullable Node chain, List<UnaryOperator<Node>> moves) {
        HydraFunction function = link.function();
        if (function == null) {
            return operator(link, requireNonNull(chain));
        } else if (function.equals(sketch.functions().src())) {
            return texture(link.arguments().get(0));
        }
        List<Value> values = new ArrayList<>();
        for (Param parameter : function.parameters()) {
            Argument argument = link.arguments().get(values.size());
            Value value = parameter.isInput() && !function.samples(parameter) ? texture(argument) : value(argument);
            // Colours are worked out after all moves, so a string's st is then the position at the source.
            if (argument instanceof Argument.Glsl && !function.moves()) {
                for (UnaryOperator<Node> move : moves) {
                    value = move.apply((Node) value);
                }
            }
            values.add(value);
        }
        if (function.moves()) {
            moves.add(other -> function.apply(other, values, frame.time(), link.site()));
        }
        return function.apply(chain, values, frame.time(), link.site());
    }

    /** An output, a source or a texture as a chain reads it. */
    Node texture(Argument argument) {
        Node picture = (Node) value(argument);
        if (argument instanceof Argument.Nested || picture == EMPTY) {
            return picture;
        } else if (argument instanceof Argument.Plain) {
            return apply("repeated", picture);
        }
        return sketch.functions().src().apply(null, List.of(picture), frame.time(), null);
    }

    private Node operator(Link link, Node chain) {
        ApiBindings api = sketch.realm.bindings();
        try {
            List<Value> values = link.arguments().stream().map(this::value).toList();
            Value result = api.call(requireNonNull(api.member(chain, link.name())), values);
            if (!(result instanceof Node texture)) {
                throw new UserError(link.name() + " gives " + result.describe() + ", which can't go on as a chain");
            }
            return apply("repeated", texture);
        } catch (UserError mistake) {
            throw mistake.orAt(link.site());
        }
    }

    private Value value(Argument argument) {
        if (argument instanceof Argument.Callback callback) {
            return frame.use(callback.slot());
        } else if (argument instanceof Argument.Steps steps) {
            return steps.sequence().signal(frame);
        } else if (argument instanceof Argument.Glsl glsl) {
            return glsl.expression().apply(null, List.of(), frame.time(), null);
        } else if (argument instanceof Argument.Nested nested) {
            return texture(nested.program());
        } else if (argument instanceof Argument.Source source) {
            return outputs.sources().getOrDefault(source.index(), EMPTY);
        } else if (argument instanceof Argument.Output output) {
            boolean drawnLater = output.index() > reader && outputs.programs().containsKey(output.index());
            return new PreviousFrame(
                    (drawnLater ? sketch.loops.beforeLast() : sketch.loops.last()).get(output.index()));
        } else if (argument instanceof Argument.Previous) {
            return new PreviousFrame(sketch.loops.last().get(reader % Buffer.COUNT));
        }
        return ((Argument.Plain) argument).value();
    }

    private Node apply(String name, Value... arguments) {
        return apply(name, null, List.of(arguments));
    }

    private Node apply(String name, @Nullable Location site, List<Value> arguments) {
        Filter filter = sketch.frameFilters.get(name);
        return new Operation(filter, filter.signature().bind(arguments, Assets.NONE), site);
    }
}
