package org.texgen.core.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texgen.core.operator.Arguments;
import org.texgen.core.signal.FunctionSignal;
import org.texgen.core.signal.Knob;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Value;

/**
 * What a settable node and all upstream of it hold for overrides. The node keeps it, so after an override only the nodes
 * that were made anew need looking at.
 *
 * @param names the labels and knobs at any depth, and whether there is a function, or a body that has run again
 * @param paths one item for each kind of labelled node of its own script or body, where those with the same paths are alike
 */
record Inventory(Items names, Items paths) {
    static final Digest FUNCTION = Digest.of("function").build();
    private static final Digest RERUN = Digest.of("rerun").build();

    /** Each node that adds an item has a set of its own, so their memory would grow with the square. */
    private static final int MOST_ITEMS = 256;

    /**
     * The items of one kind.
     *
     * @param all null if they are too many
     * @param origin a walk that looks only for the first of each item can go on from here, and ends if there are none
     */
    record Items(@Nullable Set<Digest> all, @Nullable Node origin) {
        static final Items NONE = new Items(Set.of(), null);

        boolean mayInclude(Digest item) {
            return all == null || all.contains(item);
        }
    }

    static Digest label(String name) {
        return Digest.of("label").add(name).build();
    }

    static Digest knob(String name) {
        return Digest.of("knob").add(name).build();
    }

    /** That of a settable node. */
    static Inventory of(Node node) {
        if (node.inventory == null) {
            GraphWalk.<Node>childrenFirst(
                            List.of(node), each -> each.inventory == null ? SettableNodes.next(each) : List.of())
                    .forEach(Inventory::kept);
        }
        return kept(node);
    }

    /** Those upstream must have theirs, or this would recurse. */
    private static Inventory kept(Node node) {
        Inventory inventory = node.inventory;
        if (inventory == null) {
            inventory = new Inventory(
                    merged(node, SettableNodes.next(node).stream().map(next -> of(next).names), namesAt(node)),
                    merged(node, SettableNodes.nextOwn(node).stream().map(next -> of(next).paths), pathsAt(node)));
            node.inventory = inventory;
        }
        return inventory;
    }

    private static Items merged(Node node, Stream<Items> upstream, Collection<Digest> own) {
        List<Items> parts = upstream.filter(part -> part.origin != null).toList();
        if (parts.isEmpty() && own.isEmpty()) {
            return Items.NONE;
        }
        Set<Digest> all = new LinkedHashSet<>();
        for (Items part : parts) {
            if (part.all == null) {
                return new Items(null, node);
            }
            all.addAll(part.all);
        }
        all.addAll(own);
        return !parts.isEmpty() && all.equals(parts.get(0).all)
                ? parts.get(0)
                : new Items(all.size() > MOST_ITEMS ? null : all, node);
    }

    private static List<Digest> namesAt(Node node) {
        List<Digest> names = new ArrayList<>();
        if (node instanceof Labelled labelled) {
            names.add(label(labelled.label().name()));
        } else if (node instanceof CallOutput output && output.call().wasRerun()) {
            names.add(RERUN);
        }
        for (Value part : SettableNodes.knobParts(List.of(node))) {
            if (part instanceof Knob knob) {
                names.add(knob(knob.name()));
            } else if (part instanceof FunctionSignal) {
                names.add(FUNCTION);
            }
        }
        return names;
    }

    private static List<Digest> pathsAt(Node node) {
        Arguments arguments =
                node instanceof Labelled ? GraphWalk.argumentsOf(node).orElse(null) : null;
        if (arguments == null) {
            return List.of();
        }
        Digest.Builder kind = Digest.of("paths").add(((Labelled) node).label().name());
        arguments.signature().paramNames().forEach(kind::add);
        if (GraphWalk.core(node) instanceof CallOutput output) {
            for (Node result : SettableNodes.nearest(Node.in(output.call().result()))) {
                Set<Digest> inside = of(result).paths.all;
                (inside == null ? Set.of(Digest.unique()) : inside).forEach(kind::add);
            }
        }
        return List.of(kind.build());
    }
}
