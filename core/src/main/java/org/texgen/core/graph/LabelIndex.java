package org.texgen.core.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texgen.core.operator.Arguments;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Value;

/** The labelled nodes of a graph, at every depth, and the paths that reach them. */
final class LabelIndex {
    private static final int MOST_SITES = 200_000;
    private static final int DEEPEST = 256;

    /** A labelled node, with the labels of the calls around it and then its own. */
    record Site(List<Label> labels, Arguments arguments) {
        Label label() {
            return labels.get(labels.size() - 1);
        }

        List<String> names() {
            return labels.stream().map(Label::name).toList();
        }

        List<String> explicitNames() {
            return labels.stream()
                    .filter(label -> !label.isImplicit())
                    .map(Label::name)
                    .toList();
        }

        String path() {
            return String.join(".", names());
        }

        /** Whether these names lead here. They may leave out leading labels and implicit ones, but not its own. */
        boolean answersTo(List<String> names) {
            int at = labels.size() - 1;
            for (int i = names.size() - 1; i >= 0; i--, at--) {
                while (at >= 0 && i < names.size() - 1 && isSkipped(labels.get(at), names.get(i))) {
                    at--;
                }
                if (at < 0 || !labels.get(at).name().equals(names.get(i))) {
                    return false;
                }
            }
            return true;
        }

        private static boolean isSkipped(Label label, String name) {
            return label.isImplicit() && !label.name().equals(name);
        }
    }

    private final List<Site> all = new ArrayList<>();
    private final Map<String, List<Site>> byLabel;

    static LabelIndex of(Value textures) {
        return new LabelIndex(textures, SettableNodes::own);
    }

    /** It may lack the sites that these labels of a path can't mean. */
    static LabelIndex towards(Value textures, List<String> names) {
        return names.isEmpty()
                ? of(textures)
                : new LabelIndex(textures, scope -> SettableNodes.own(scope, names.get(names.size() - 1)));
    }

    /** It may lack all but the first site for each path. */
    static LabelIndex sample(Value textures) {
        return new LabelIndex(textures, SettableNodes::ownSample);
    }

    private LabelIndex(Value textures, Function<Value, List<Node>> nodesOfScope) {
        Deque<Map.Entry<List<Label>, Value>> scopes = new ArrayDeque<>(List.of(Map.entry(List.of(), textures)));
        while (!scopes.isEmpty() && all.size() < MOST_SITES) {
            Map.Entry<List<Label>, Value> scope = scopes.remove();
            Set<List<Object>> seen = new HashSet<>();
            for (Node node : nodesOfScope.apply(scope.getValue())) {
                Optional<Arguments> arguments =
                        node instanceof Labelled ? GraphWalk.argumentsOf(node) : Optional.empty();
                if (node instanceof Labelled named
                        && arguments.isPresent()
                        && seen.add(List.of(named.label(), arguments.get()))) {
                    List<Label> labels = Stream.concat(scope.getKey().stream(), Stream.of(named.label()))
                            .toList();
                    all.add(new Site(labels, arguments.get()));
                    if (GraphWalk.core(node) instanceof CallOutput output && labels.size() < DEEPEST) {
                        scopes.add(Map.entry(labels, output.call().result()));
                    }
                }
            }
        }
        byLabel =
                all.stream().collect(Collectors.groupingBy(site -> site.label().name()));
    }

    /** Outer ones first. */
    List<Site> all() {
        return all;
    }

    /** The sites that a path may mean, also where it is ambiguous. */
    List<Site> candidates(List<String> names, String parameter) {
        List<Site> matches = matches(names, parameter);
        return spelledInFull(matches, names).orElseGet(() -> nearest(matches, names));
    }

    private List<Site> matches(List<String> names, String parameter) {
        return (names.isEmpty() ? all : byLabel.getOrDefault(names.get(names.size() - 1), List.of()))
                .stream()
                        .filter(site -> site.answersTo(names)
                                && site.arguments.signature().param(parameter).isPresent())
                        .toList();
    }

    private static Optional<List<Site>> spelledInFull(List<Site> matches, List<String> names) {
        Set<Label> inFull = matches.stream()
                .filter(site -> site.names().equals(names))
                .map(Site::label)
                .collect(Collectors.toSet());
        if (inFull.size() == 1 || (!inFull.isEmpty() && inFull.stream().noneMatch(Label::isImplicit))) {
            // The same node may be met again inside a subroutine whose body names it.
            return Optional.of(matches.stream()
                    .filter(site -> inFull.contains(site.label()))
                    .toList());
        }
        return Optional.empty();
    }

    private static List<Site> nearest(List<Site> matches, List<String> names) {
        // A bare name means a parameter that the script can see, before one deep inside what it calls.
        List<Site> near = names.isEmpty()
                ? matches.stream().filter(site -> site.labels.size() == 1).toList()
                : List.of();
        return near.isEmpty() ? matches : near;
    }

    /** The sites that a path means: none if it is unknown. */
    List<Site> resolve(List<String> names, String parameter) {
        List<Site> matches = matches(names, parameter);
        return spelledInFull(matches, names).orElseGet(() -> unambiguous(nearest(matches, names), names, parameter));
    }

    private static List<Site> unambiguous(List<Site> meant, List<String> names, String parameter) {
        if (meant.stream()
                        .map(site -> List.of(site.label(), site.explicitNames()))
                        .distinct()
                        .count()
                > 1) {
            List<String> paths = meant.stream()
                    .map(site -> site.path() + "." + parameter)
                    .distinct()
                    .toList();
            String typed = String.join(
                    ".", Stream.concat(names.stream(), Stream.of(parameter)).toList());
            throw new UserError("the path '" + typed + "' is ambiguous. It could mean: " + NameHints.list(paths)
                    + (paths.size() < meant.size() ? ". Tell the calls apart with .as(label)" : ""));
        }
        return meant;
    }
}
