package org.texgen.script.describe;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.texgen.core.operator.Signature;
import org.texgen.script.Script;
import org.texgen.script.binding.SignalSignatures;

/** Every name that a script can use: its own, the built-in operators, the signals and the language's. */
public final class ApiCatalog {
    /** From making a picture to finishing it. Any other category comes last. */
    static final List<String> CATEGORIES = List.of(
            Signature.CUSTOM,
            "source",
            "noise",
            "cells",
            "pattern",
            "placement",
            "move",
            "color",
            "combine",
            "filter",
            "relief",
            "material",
            "materials",
            "solid",
            HelpTopic.SIGNAL,
            HelpTopic.LANGUAGE);

    /** Built-in operators that are also members of {@code audio}. */
    public static final List<String> OF_AUDIO = List.of("spectrum", "waveform");

    private final Script script;

    public ApiCatalog(Script script) {
        this.script = script;
    }

    /** Reads no operator's file. */
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        script.ownSignatures().forEach(signature -> names.add(signature.name()));
        names.addAll(script.builtInNames());
        LanguageTopics.TOPICS.forEach(topic -> names.add(topic.name()));
        names.addAll(SignalSignatures.names());
        return names;
    }

    /** Those that stand alone or before a dot, such as {@code noise} and {@code midi}. */
    public Set<String> globals() {
        return names().stream()
                .map(name -> isOperator(name) ? Signature.callNameOf(name) : name)
                .map(name -> name.split("\\.", 2)[0])
                .filter(name -> !name.equals("texture") && !name.equals(HelpTopic.SIGNAL))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static boolean isOperator(String name) {
        return LanguageTopics.TOPICS.stream().noneMatch(topic -> topic.name().equals(name));
    }

    /** What a name means: the script's own definitions, else the built-in one. */
    public List<HelpTopic> find(String name) {
        List<HelpTopic> own = script.ownSignatures().stream()
                .filter(signature -> signature.name().equals(name))
                .map(HelpTopic::of)
                .toList();
        if (!own.isEmpty()) {
            return own;
        } else if (script.builtInNames().contains(name)) {
            return List.of(HelpTopic.of(script.builtInSignature(name)));
        } else if (SignalSignatures.names().contains(name)) {
            return List.of(HelpTopic.of(SignalSignatures.get(name)));
        }
        return LanguageTopics.TOPICS.stream()
                .filter(topic -> topic.name().equals(name))
                .toList();
    }

    /** All topics by category. Reads every operator's file. */
    public Map<String, List<HelpTopic>> categories() {
        return names().stream()
                .flatMap(name -> find(name).stream())
                .sorted(Comparator.comparingInt(topic -> rank(topic.category())))
                .collect(Collectors.groupingBy(HelpTopic::category, LinkedHashMap::new, Collectors.toList()));
    }

    private static int rank(String category) {
        return CATEGORIES.contains(category) ? CATEGORIES.indexOf(category) : CATEGORIES.size();
    }
}
