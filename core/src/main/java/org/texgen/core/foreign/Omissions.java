package org.texgen.core.foreign;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.Signature;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Value;

/**
 * What a shader needs that its own tool would have given it, and that a call may give in its place.
 *
 * @param standIns by input. Any other input gets a test card.
 * @param builtInStandIns what stands in where a call has no say, for the note
 * @param unsetUniforms those that are used, and have no default
 */
public record Omissions(Map<String, StandIn> standIns, List<String> builtInStandIns, List<String> unsetUniforms) {
    /** The built-in operators, of which the materials are scripts. */
    public interface BuiltIns {
        Value call(String name, Value... arguments);
    }

    /** The arguments of a call, with a picture for each input that may stand by position and that they leave out. */
    public List<Value> fill(Signature signature, List<Value> arguments, BuiltIns builtIns, Consumer<String> notes) {
        int last = arguments.size() - 1;
        Fields given = last >= 0 && arguments.get(last) instanceof Fields fields ? fields : null;
        List<Value> listed = new ArrayList<>(arguments.subList(0, given == null ? last + 1 : last));
        Map<String, Value> named = new LinkedHashMap<>((given == null ? Fields.EMPTY : given).entries());
        List<String> replaced = new ArrayList<>();
        List<Param> order = signature.positional();
        for (int place = listed.size(); place < order.size(); place++) {
            String name = order.get(place).name();
            StandIn standIn = standIns.get(name);
            if (standIn != null && !named.containsKey(name)) {
                named.put(name, standIn.texture().apply(builtIns, place));
                replaced.add(standIn.describe(name));
            } else if (order.get(place).isInput()) {
                named.putIfAbsent(name, TestCard.numbered(place));
            }
        }
        replaced.addAll(builtInStandIns);
        if (!replaced.isEmpty()) {
            notes.accept(signature.name() + ": its pictures are not in the file; standing in: "
                    + String.join(", ", replaced));
        }
        List<String> unset =
                unsetUniforms.stream().filter(name -> !named.containsKey(name)).toList();
        noteUnset(signature, unset, true, notes);
        noteUnset(signature, unset, false, notes);
        listed.add(new Fields(named));
        return listed;
    }

    private static void noteUnset(Signature signature, List<String> unset, boolean parameters, Consumer<String> notes) {
        List<String> names = unset.stream()
                .filter(name -> signature.param(name).isPresent() == parameters)
                .toList();
        if (!names.isEmpty()) {
            notes.accept(signature.name() + ": the " + (names.size() == 1 ? "uniform " : "uniforms ")
                    + names.stream().collect(Collectors.joining("', '", "'", "'"))
                    + (names.size() == 1 ? " has no default, and is zero" : " have no default, and are zero")
                    + (parameters
                            ? " unless the call, --set or a slider gives a value"
                            : ", since nothing here sets such a uniform"));
        }
    }
}
