package org.texgen.core.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.texgen.core.graph.CallOutput;
import org.texgen.core.graph.Exact;
import org.texgen.core.graph.Feedback;
import org.texgen.core.graph.FeedbackGroup;
import org.texgen.core.graph.FeedbackLoop;
import org.texgen.core.graph.FixedSize;
import org.texgen.core.graph.Labelled;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Operation;
import org.texgen.core.graph.PassedArgument;
import org.texgen.core.graph.PreviousFrame;
import org.texgen.core.graph.Wrapper;
import org.texgen.core.image.Size;
import org.texgen.core.operator.Arguments;
import org.texgen.core.operator.Bitmap;
import org.texgen.core.operator.CommonParams;
import org.texgen.core.operator.Drawing;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.Primitives;
import org.texgen.core.source.Location;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Num;
import org.texgen.core.value.Texture;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/**
 * Makes a step of each operation, once for each context that it is read in: a size, whether it is exact, the common parameters
 * of the calls around it, and the feedbacks around it. Wrappers only change that context, and leave no step.
 */
final class Instantiation {
    private static final int MOST_INSTANCES = 1_000_000;

    /** A node in a context. {@code loops} has the history buffers of the feedbacks around it. */
    private record Instance(
            Node node,
            Size size,
            Exactness exactness,
            InheritedParams inherited,
            Map<FeedbackLoop, HistoryBuffer> loops) {
        Instance {
            // A node outside all loops is the same wherever it is read from, and only a texture has its reader's size.
            loops = node.openLoops().isEmpty() ? Map.of() : loops;
            size = node.kind().makesTexture() ? size : Planner.FILE_SIZE;
        }

        Instance of(Node other) {
            return new Instance(other, size, Exactness.of(exactness.samples(), false), inherited, loops);
        }
    }

    private final Map<Instance, PlannedTexture> made = new HashMap<>();
    private final HistoryBuffers histories = new HistoryBuffers();
    private final Map<Size, Location> sizeSites = new HashMap<>();
    private final List<Step> steps = new ArrayList<>();
    private final Map<HistoryBuffer, PlannedTexture> loops = new LinkedHashMap<>();
    private final Map<Step, String> labels = new LinkedHashMap<>();
    private final Set<Step> tweakable = new HashSet<>();

    private Instantiation() {}

    /** Each output is a texture of exactly the size that was asked for. */
    static StepGraph run(List<Planner.Request> requests) {
        Instantiation run = new Instantiation();
        return run.graphOf(requests.stream()
                .map(request -> run.storable(run.instantiate(request.node(), request.size()), request.size()))
                .toList());
    }

    static StepGraph runAnyKind(Node node) {
        Instantiation run = new Instantiation();
        return run.graphOf(List.of((Step) run.instantiate(node, Planner.FILE_SIZE)));
    }

    private StepGraph graphOf(List<Step> outputs) {
        return new StepGraph(steps, outputs, loops, labels, tweakable);
    }

    private PlannedTexture instantiate(Node node, Size size) {
        Instance root = new Instance(node, size, Exactness.NONE, InheritedParams.NOTHING, Map.of());
        Deque<Instance> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Instance instance = pending.element();
            List<Instance> missing = made.containsKey(instance)
                    ? List.of()
                    : needs(instance).stream()
                            .filter(need -> !made.containsKey(need))
                            .toList();
            for (int i = missing.size() - 1; i >= 0; i--) {
                pending.push(missing.get(i));
            }
            if (missing.isEmpty() && !made.containsKey(pending.pop())) {
                made.put(instance, build(instance));
            }
            if (made.size() > MOST_INSTANCES) {
                throw new UserError("at its various sizes, this graph has more than " + MOST_INSTANCES
                        + " nodes, which is the limit");
            }
        }
        return textureOf(root);
    }

    private PlannedTexture textureOf(Instance instance) {
        return requireNonNull(made.get(instance));
    }

    private List<Instance> needs(Instance instance) {
        if (instance.node instanceof Operation operation) {
            return operation.filter().signature().params().stream()
                    .filter(operation.filter()::reads)
                    .flatMap(param -> Node.in(operation.arguments().get(param.name())).stream())
                    .map(instance::of)
                    .toList();
        }
        if (instance.node instanceof PreviousFrame previous) {
            // Outside its feedback's body, it needs that feedback to run.
            return instance.loops.containsKey(previous.loop())
                    ? List.of()
                    : List.of(instance.of(previous.loop().feedback()));
        }
        Instance inner = inside(instance);
        return instance.node instanceof FeedbackGroup group
                ? Stream.concat(
                                Stream.of(inner),
                                group.bodies().values().stream().map(body -> bodyOf(instance, body)))
                        .toList()
                : List.of(inner);
    }

    /** The history buffers of a group, and of the feedbacks around it. */
    private Map<FeedbackLoop, HistoryBuffer> loopsIn(Instance group) {
        Map<FeedbackLoop, HistoryBuffer> around = new HashMap<>(group.loops);
        ((FeedbackGroup) group.node)
                .bodies()
                .forEach((loop, body) -> around.put(loop, histories.inGroup(group, loop, body, group.size)));
        return around;
    }

    private Instance bodyOf(Instance group, Node body) {
        return new Instance(body, group.size, group.exactness, group.inherited, loopsIn(group));
    }

    /** What a wrapper holds, in the context that the wrapper gives it. */
    private Instance inside(Instance wrapper) {
        Size size = wrapper.size;
        Exactness exactness = wrapper.exactness;
        InheritedParams inherited = wrapper.inherited;
        Map<FeedbackLoop, HistoryBuffer> around = wrapper.loops;
        if (wrapper.node instanceof FixedSize fixed) {
            size = fixed.size();
            exactness = Exactness.of(exactness.samples(), true);
            Optional.ofNullable(fixed.site()).ifPresent(site -> sizeSites.putIfAbsent(fixed.size(), site));
        } else if (wrapper.node instanceof Exact exact) {
            exactness = Exactness.of(exact.samples(), exactness.storedBecause() != null);
        } else if (wrapper.node instanceof CallOutput output) {
            inherited = inherited.within(output.call());
        } else if (wrapper.node instanceof PassedArgument argument) {
            inherited = inherited.beyond(argument);
        } else if (wrapper.node instanceof Labelled labelled
                && !labelled.label().isImplicit()) {
            histories.noteLabel(labelled);
        } else if (wrapper.node instanceof Feedback feedback) {
            around = new HashMap<>(around);
            around.put(feedback.loop(), history(wrapper));
        } else if (wrapper.node instanceof FeedbackGroup) {
            around = loopsIn(wrapper);
        }
        return new Instance(((Wrapper) wrapper.node).inner(), size, exactness, inherited, around);
    }

    private HistoryBuffer history(Instance feedback) {
        return histories.of(feedback, (Feedback) feedback.node, feedback.size, feedback.inherited.hdr());
    }

    private PlannedTexture build(Instance instance) {
        if (instance.node instanceof Operation operation) {
            return step(operation, instance);
        }
        if (instance.node instanceof PreviousFrame previous) {
            HistoryBuffer history = instance.loops.get(previous.loop());
            return history != null
                    ? history
                    : history(instance.of(previous.loop().feedback()));
        }
        PlannedTexture inner = textureOf(inside(instance));
        if (instance.node instanceof Feedback) {
            Step body = storable(inner, history(instance).size());
            loops.put(history(instance), body);
            return body;
        }
        if (instance.node instanceof FeedbackGroup group) {
            group.bodies().forEach((loop, body) -> {
                PlannedTexture next = textureOf(bodyOf(instance, body));
                // One history is handed on to another as it is, with no draw.
                boolean handedOn = next instanceof HistoryBuffer && next.size().equals(instance.size);
                loops.put(
                        histories.inGroup(instance, loop, body, instance.size),
                        handedOn ? next : storable(next, instance.size));
            });
        }
        if (instance.node instanceof Labelled labelled
                && !labelled.label().isImplicit()
                && inner instanceof Step step) {
            labels.putIfAbsent(step, labelled.label().name());
            tweakable.add(step);
        }
        boolean clamps = instance.node instanceof CallOutput output
                && output.kind().makesTexture()
                && output.call().arguments().common(CommonParams.HDR).equals(Optional.of(Num.ZERO))
                && (inner instanceof Step || inner.isHdr());
        return clamps
                ? add(Step.primitive(Primitives.COPY, inner, inner.size(), Step.Range.CLAMPED)
                        .with(Exactness.of(
                                instance.exactness.samples(), !inner.size().equals(instance.size))))
                : inner;
    }

    private Step step(Operation operation, Instance instance) {
        Filter filter = operation.filter();
        Arguments arguments = operation.arguments();
        Size size = filter.sizedBy() != null && arguments.get(filter.sizedBy()) instanceof Bitmap image
                ? image.pixels().size()
                : instance.size;
        Map<String, Value> values = new LinkedHashMap<>();
        for (Param param : filter.signature().params()) {
            values.put(
                    param.name(),
                    Texture.replace(
                            instance.inherited.applyTo(param, arguments),
                            Node.class,
                            node -> filter.reads(param) ? textureOf(instance.of(node)) : Num.ZERO));
        }
        values.replaceAll((name, value) -> value instanceof Drawing drawing ? drawing.at(size) : value);
        // Passes read stored textures, and their GLSL has no branch for the option that stands for clamping those.
        if (filter.multiPass() && filter.signature().takes(CommonParams.WRAP)) {
            values.replace("wrap", wrapOption("none"), wrapOption("clamp"));
        }
        Location site = operation.site() != null ? operation.site() : sizeSites.get(size);
        Step step = add(new Step(
                filter,
                size,
                range(operation, instance),
                instance.exactness,
                values,
                arguments.given().keySet(),
                site,
                new Step.Origin(operation, instance.inherited)));
        if (arguments.given().values().stream().anyMatch(Instantiation::isOwnKnob)) {
            tweakable.add(step);
        }
        return step;
    }

    private static Value wrapOption(String name) {
        return new Num(CommonParams.WRAP.options().indexOf(name));
    }

    private static Step.Range range(Operation operation, Instance instance) {
        if (operation.filter().equals(Primitives.CONSTANT)
                || operation.statedHdr().orElse(instance.inherited.hdr() || operation.hasHdrImage())) {
            return Step.Range.HDR;
        }
        return operation.statedHdr().isPresent() ? Step.Range.CLAMPED : Step.Range.FOLLOWS_INPUTS;
    }

    private static boolean isOwnKnob(Value value) {
        return value instanceof Tuple tuple
                ? tuple.items().stream().anyMatch(Instantiation::isOwnKnob)
                : !(value instanceof Texture) && value.hasKnob();
    }

    /** A step whose result can be kept as it is: of that size, and no mere constant or history. */
    private Step storable(PlannedTexture texture, Size size) {
        if (texture instanceof Step step && !step.filter().kind().makesTexture()) {
            throw step.filter().kind().isNoTexture().orAt(step.site());
        }
        return texture instanceof Step step && step.size().equals(size) && !step.isConstant()
                ? step
                : add(Step.primitive(Primitives.COPY, texture, size, Step.Range.FOLLOWS_INPUTS));
    }

    private Step add(Step step) {
        steps.add(step);
        return step;
    }
}
