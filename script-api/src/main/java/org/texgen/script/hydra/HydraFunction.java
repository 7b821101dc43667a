package org.texgen.script.hydra;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Operation;
import org.texgen.core.operator.Assets;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.Signature;
import org.texgen.core.source.Location;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Num;
import org.texgen.core.value.Value;

/**
 * A source, or a method of chains.
 *
 * @param parameters in the order of a call, without the chain so far
 */
public record HydraFunction(String name, Filter filter, List<Param> parameters) {
    /** The input that takes the chain so far. */
    static final String CHAIN = "source";
    /** The parameter that takes the sketch's clock. */
    static final String TIME = "time";

    /** Ends the name of a parameter that tells whether another is a plain number, which Hydra would compile in. */
    private static final String PLAIN = "Plain";

    static HydraFunction of(Filter filter) {
        return new HydraFunction(
                filter.name(),
                filter,
                filter.signature().positional().stream()
                        .filter(param -> !param.name().equals(CHAIN))
                        .toList());
    }

    public boolean startsChain() {
        return filter.signature().param(CHAIN).isEmpty();
    }

    /** Whether it reads the chain somewhere else than in place. */
    boolean moves() {
        return !startsChain() && filter.code().mostArguments(CHAIN) > 0;
    }

    /** How a sketch calls it. */
    public Signature signature() {
        return filter.signature()
                .withParams(parameters.stream()
                        .map(param -> param.without(Param.Trait.PER_PIXEL))
                        .toList());
    }

    /** The texture of one call, which has a value for each parameter. */
    Node apply(@Nullable Node chain, List<Value> values, Value time, @Nullable Location site) {
        Map<String, Value> named = new LinkedHashMap<>();
        Optional.ofNullable(chain).ifPresent(before -> named.put(CHAIN, before));
        for (int i = 0; i < parameters.size(); i++) {
            String declared = declaredName(parameters.get(i));
            named.put(declared, values.get(i));
            if (filter.signature().isBuiltIn()
                    && filter.signature().param(declared + PLAIN).isPresent()) {
                named.put(declared + PLAIN, values.get(i) instanceof Num ? Num.ONE : Num.ZERO);
            }
        }
        filter.signature().param(TIME).ifPresent(clock -> named.put(TIME, time));
        return new Operation(filter, filter.signature().bind(List.of(new Fields(named)), Assets.NONE), site);
    }

    /** Whether the GLSL gets the parameter as a sampler, which a chain can't be. */
    boolean samples(Param parameter) {
        return filter.signature()
                .param(declaredName(parameter))
                .filter(filter::needsTexture)
                .isPresent();
    }

    /** The names that a sketch gives to inputs are escaped, since one may be {@code seed} or {@code source}. */
    private String declaredName(Param parameter) {
        return filter.signature().isBuiltIn() ? parameter.name() : SketchGlsl.ESCAPE + parameter.name();
    }
}
