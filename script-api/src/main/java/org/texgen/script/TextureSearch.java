package org.texgen.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.texgen.core.graph.Node;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Material;
import org.texgen.core.value.Value;
import org.texgen.script.binding.Pictures;
import org.texgen.script.runtime.ValueFormatter;
import org.texgen.script.runtime.ValueProxy;
import org.texgen.script.syntax.JsString;

/** Finds the textures inside one export: in lists, objects, maps and sets, at any depth. */
final class TextureSearch {
    private static final int MAX_DEPTH = 16;
    private static final int MAX_ITEMS = 65_536;
    private static final int MAX_TEXTURES = 4096;

    /** How many items of each list are looked at, to tell plain data that is too large from textures. */
    private static final int SAMPLED_ITEMS = 256;

    /**
     * A texture, or an object of textures such as a material.
     *
     * @param name the export's name and the keys that lead here, with dots between them
     * @param expression JavaScript that gives it, starting with the export's name
     */
    record Found(String name, String expression, Value picture) {}

    /** One member of a container. {@code access} is the JavaScript that follows the container to give it. */
    private record Item(String key, String access, org.graalvm.polyglot.Value value) {}

    private final List<Found> found = new ArrayList<>();
    private final Set<org.graalvm.polyglot.Value> enclosing = new HashSet<>();
    private int items;
    private int textures;

    private TextureSearch() {}

    /** In order. An export that holds textures and is past a limit, or contains itself, is a {@link UserError}. */
    static List<Found> in(String name, org.graalvm.polyglot.Value export) {
        TextureSearch search = new TextureSearch();
        try {
            search.visit(name, name, export);
            return search.found;
        } catch (UserError refusal) {
            if (search.textures > 0 || seemsToHoldTextures(export)) {
                throw refusal;
            }
            return List.of();
        }
    }

    private void visit(String name, String expression, org.graalvm.polyglot.Value value) {
        picture(value).ifPresent(picture -> add(new Found(name, expression, picture)));
        long length =
                value.hasArrayElements() ? value.getArraySize() : value.hasHashEntries() ? value.getHashSize() : 0;
        if (length > MAX_ITEMS) {
            throw tooLarge();
        }
        List<Item> members = membersOf(value, MAX_ITEMS + 1);
        if (members.isEmpty()) {
            return;
        }
        items += members.size();
        if (!enclosing.add(value)) {
            throw new UserError("it contains itself, at " + expression);
        } else if (items > MAX_ITEMS || enclosing.size() > MAX_DEPTH) {
            throw tooLarge();
        }
        Map<String, Value> maps = new LinkedHashMap<>();
        for (Item member : members) {
            picture(member.value).filter(Node.class::isInstance).ifPresent(map -> maps.put(member.key, map));
        }
        // A material stays whole, also with other members beside its maps, so that it can be lit and packed.
        boolean isMaterial = Material.is(new Fields(maps));
        if (isMaterial) {
            add(new Found(name, expression, new Fields(maps)));
        }
        for (Item member : members) {
            if (!(isMaterial && maps.containsKey(member.key))) {
                visit(name + "." + member.key, expression + member.access, member.value);
            }
        }
        enclosing.remove(value);
    }

    private static UserError tooLarge() {
        return new UserError("the limits are " + MAX_ITEMS + " items, nested " + MAX_DEPTH + " deep");
    }

    private void add(Found picture) {
        found.add(picture);
        textures += Node.in(picture.picture).size();
        if (textures > MAX_TEXTURES) {
            throw new UserError("it holds more than " + MAX_TEXTURES + " textures, which is the limit");
        }
    }

    private static boolean seemsToHoldTextures(org.graalvm.polyglot.Value export) {
        Set<org.graalvm.polyglot.Value> seen = new HashSet<>();
        Deque<org.graalvm.polyglot.Value> pending = new ArrayDeque<>(List.of(export));
        for (int looks = 0; looks < MAX_ITEMS && !pending.isEmpty(); looks++) {
            org.graalvm.polyglot.Value value = pending.remove();
            if (picture(value).isPresent()) {
                return true;
            } else if (pending.size() < MAX_ITEMS && seen.add(value)) {
                membersOf(value, SAMPLED_ITEMS).forEach(member -> pending.add(member.value));
                if (value.hasArrayElements() && value.getArraySize() > SAMPLED_ITEMS) {
                    pending.add(value.getArrayElement(value.getArraySize() - 1));
                }
            }
        }
        return false;
    }

    private static Optional<Value> picture(org.graalvm.polyglot.Value value) {
        return value.isProxyObject() && value.asProxyObject() instanceof ValueProxy proxy
                ? Optional.of(proxy.value()).filter(Pictures::isPicture)
                : Optional.empty();
    }

    private static List<Item> membersOf(org.graalvm.polyglot.Value value, int most) {
        if (!value.hasMembers() || value.isProxyObject() || value.canExecute()) {
            return List.of();
        } else if (value.hasArrayElements()) {
            return IntStream.range(0, (int) Math.min(most, value.getArraySize()))
                    .mapToObj(i -> new Item(String.valueOf(i), "[" + i + "]", value.getArrayElement(i)))
                    .toList();
        } else if (value.hasHashEntries() || isSet(value)) {
            return collectionMembers(value, most);
        }
        return value.getMemberKeys().stream()
                .limit(most)
                .map(key -> new Item(key, "[" + JsString.of(key) + "]", value.getMember(key)))
                .toList();
    }

    /** Not just anything that can be iterated: reading a generator would use it up. */
    private static boolean isSet(org.graalvm.polyglot.Value value) {
        return value.hasIterator() && value.hasMember("has") && value.hasMember("size");
    }

    /** A set's members go by their positions, and so do those of a map whose keys are neither strings nor numbers. */
    private static List<Item> collectionMembers(org.graalvm.polyglot.Value collection, int most) {
        boolean isMap = collection.hasHashEntries();
        org.graalvm.polyglot.Value iterator = isMap ? collection.getHashEntriesIterator() : collection.getIterator();
        List<Item> members = new ArrayList<>();
        while (members.size() < most && iterator.hasIteratorNextElement()) {
            org.graalvm.polyglot.Value next = iterator.getIteratorNextElement();
            String position = String.valueOf(members.size());
            members.add(new Item(
                    isMap ? nameOf(next.getArrayElement(0)).orElse(position) : position,
                    ".values().drop(" + position + ").next().value",
                    isMap ? next.getArrayElement(1) : next));
        }
        return members;
    }

    private static Optional<String> nameOf(org.graalvm.polyglot.Value key) {
        return key.isString()
                ? Optional.of(key.asString())
                : key.isNumber() ? Optional.of(ValueFormatter.of(key)) : Optional.empty();
    }
}
