package org.texgen.script.describe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.texgen.core.operator.Palettes;
import org.texgen.core.operator.Param;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.UserError;
import org.texgen.script.Script;

/** The reference as plain text for a terminal. It also knows the operators that the script has defined. */
public final class Help {
    private static final String PALETTES = "palettes";
    private static final int NARROWEST = 40;
    private static final int WIDEST = 120;

    private final ApiCatalog catalog;
    private final int columns;

    public Help(Script script, int columns) {
        this.catalog = new ApiCatalog(script);
        this.columns = Math.max(NARROWEST, Math.min(WIDEST, columns));
    }

    /** The names that {@link #about} knows, for completion. Quick: it reads no operator's file. */
    public Set<String> names() {
        Set<String> names = new TreeSet<>(catalog.names());
        catalog.names().forEach(name -> names.add(lastPart(name)));
        names.addAll(ApiCatalog.CATEGORIES);
        SignatureFormatter.COMMON.forEach(param -> names.add(param.name()));
        names.add(PALETTES);
        return names;
    }

    /** Every name, by category. */
    public String index() {
        List<String> lines = new ArrayList<>();
        catalog.categories().forEach((category, topics) -> lines.add(row(category, 11, listed(topics))));
        return String.join("\n", lines);
    }

    /**
     * Help on an operator, a method, a signal, a category or {@code palettes}.
     *
     * @throws UserError with the nearest name, if there is none such
     */
    public String about(String typed) {
        String name = bare(typed);
        if (name.equals(PALETTES)) {
            return wrap(
                    "Names that stand for a gradient, as in noise().colorize('"
                            + Palettes.names().iterator().next() + "'): " + String.join(", ", Palettes.names()),
                    "",
                    "");
        }
        List<String> sections = new ArrayList<>();
        List<HelpTopic> exact = catalog.find(name);
        List<String> kin = catalog.names().stream()
                .filter(other -> !other.equals(name) && (lastPart(other).equals(name) || other.startsWith(name + ".")))
                .toList();
        List<HelpTopic> category =
                ApiCatalog.CATEGORIES.contains(name) ? catalog.categories().getOrDefault(name, List.of()) : List.of();
        if (!exact.isEmpty()) {
            exact.forEach(topic -> sections.add(describe(topic)));
            List<String> others = new ArrayList<>(kin);
            category.stream()
                    .map(HelpTopic::name)
                    .filter(other -> !other.equals(name))
                    .forEach(others::add);
            if (!others.isEmpty()) {
                sections.add(wrap(String.join(", ", others), "See also: ", "  "));
            }
        } else if (!category.isEmpty()) {
            sections.add(summaries(category));
        } else {
            kin.forEach(other -> catalog.find(other).forEach(topic -> sections.add(describe(topic))));
        }
        SignatureFormatter.COMMON.stream()
                .filter(param -> param.name().equals(name))
                .map(param -> new HelpTopic(
                        name,
                        HelpTopic.LANGUAGE,
                        "{ " + name + " }",
                        "Every operator takes this by name.",
                        List.of(param),
                        ""))
                .forEach(topic -> sections.add(describe(topic)));
        if (sections.isEmpty() && name.contains(".") && names().contains(lastPart(name))) {
            return about(lastPart(name));
        } else if (sections.isEmpty()) {
            throw new UserError("there is no help on '" + typed + "'" + NameHints.suggestion(name, names()));
        }
        return String.join("\n\n", sections);
    }

    /** Every name of a sketch, by category. */
    public String index(SketchCatalog sketch) {
        Map<String, List<String>> categories = sketch.names().stream()
                .flatMap(name -> sketch.find(name).stream())
                .collect(Collectors.groupingBy(
                        HelpTopic::category,
                        LinkedHashMap::new,
                        Collectors.mapping(
                                topic -> topic.name().replaceFirst("^(chain|array)\\.", ""), Collectors.toList())));
        return categories.entrySet().stream()
                .map(category -> row(category.getKey(), 11, String.join(" ", category.getValue())))
                .collect(Collectors.joining("\n"));
    }

    /** Help on a name of a sketch. For one that Hydra lacks, or one after {@code texgen.}, it is texgen's. */
    public String about(String typed, SketchCatalog sketch) {
        String name = bare(typed);
        String found = sketch.names().stream()
                .filter(other -> other.equals(name) || lastPart(other).equals(name) || other.startsWith(name + "."))
                .flatMap(other -> sketch.find(other).stream())
                .map(this::describe)
                .collect(Collectors.joining("\n\n"));
        if (found.isEmpty() && !name.contains(".") && !names().contains(name)) {
            throw new UserError("there is no help on '" + typed + "'"
                    + NameHints.suggestion(
                            name, sketch.names().stream().map(Help::lastPart).toList()));
        }
        return found.isEmpty() ? about(name.replaceFirst("^texgen\\.", "")) : found;
    }

    private static String bare(String typed) {
        return typed.strip().replaceFirst("^\\.", "").replaceFirst("\\(\\)$", "");
    }

    private String describe(HelpTopic topic) {
        List<String> lines = new ArrayList<>(List.of(wrap(topic.usage(), "", "    ")));
        if (!topic.doc().isEmpty()) {
            lines.add(wrap(topic.doc(), "  ", "  "));
        }
        if (!topic.params().isEmpty()) {
            lines.add("");
        }
        int width = widest(topic.params().stream().map(Param::name).toList());
        for (Param param : topic.params()) {
            String fallback = SignatureFormatter.fallback(param);
            String takes =
                    "(" + SignatureFormatter.takes(param) + (fallback.isEmpty() ? "" : "; default " + fallback) + ")";
            lines.add(row("  " + param.name(), width + 4, (param.doc() + " " + takes).strip()));
        }
        if (!topic.example().isEmpty()) {
            lines.add("\n  Example: " + topic.example());
        }
        return String.join("\n", lines);
    }

    private String summaries(List<HelpTopic> topics) {
        int width = widest(topics.stream().map(HelpTopic::name).toList());
        return topics.stream()
                .map(topic -> row(topic.name(), width + 2, topic.summary()))
                .collect(Collectors.joining("\n"));
    }

    private static String listed(List<HelpTopic> topics) {
        return topics.stream().map(HelpTopic::name).distinct().collect(Collectors.joining(" "));
    }

    private static int widest(List<String> names) {
        return names.stream().mapToInt(String::length).max().orElse(0);
    }

    private static String lastPart(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    private String row(String head, int headWidth, String text) {
        return wrap(text, head + " ".repeat(Math.max(1, headWidth - head.length())), " ".repeat(headWidth));
    }

    private String wrap(String text, String firstIndent, String indent) {
        StringBuilder wrapped = new StringBuilder(firstIndent);
        int lineStart = 0;
        String gap = "";
        for (String word : text.split("\\s+", -1)) {
            if (!gap.isEmpty() && wrapped.length() - lineStart + word.length() >= columns) {
                lineStart = wrapped.append('\n').length();
                gap = indent;
            }
            wrapped.append(gap).append(word);
            gap = " ";
        }
        return wrapped.toString().stripTrailing();
    }
}
