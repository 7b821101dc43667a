package org.texgen.script.binding;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.texgen.core.foreign.Omissions;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Operation;
import org.texgen.core.graph.Subroutine;
import org.texgen.core.operator.Arguments;
import org.texgen.core.operator.AssetWarnings;
import org.texgen.core.operator.Assets;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.Signature;
import org.texgen.core.plan.Scheduling;
import org.texgen.core.source.Location;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Value;
import org.texgen.script.runtime.Execution;

/** A filter or a subroutine, as a value that scripts hold and call. */
sealed interface Operator extends Value
        permits Move,
                Operator.OfFilter,
                Operator.WithStandIns,
                Operator.OfSubroutine,
                Operator.Extended,
                Operator.Lazy {
    Signature signature();

    /** Makes the textures of a call. {@code site} is slow, and asked only if an error could show later. */
    Value call(List<Value> arguments, Assets assets, Supplier<@Nullable Location> site);

    @Override
    default Digest digest() {
        return Digest.of("operator").add(signature().name()).build();
    }

    @Override
    default String describe() {
        return "the operator " + signature().name() + " itself; call it, as in "
                + signature().callName() + "()";
    }

    record OfFilter(Filter filter) implements Operator {
        @Override
        public Signature signature() {
            return filter.signature();
        }

        @Override
        public Value call(List<Value> passed, Assets assets, Supplier<@Nullable Location> site) {
            Arguments arguments = signature().bind(passed, assets);
            AssetWarnings.check(filter, arguments, assets::warn);
            boolean settled = !filter.multiPass() || Scheduling.checkLimits(filter, arguments);
            Node node = new Operation(filter, arguments, settled && !Execution.locatesEveryCall() ? null : site.get());
            return Solids.fitted(node, filter, arguments);
        }
    }

    /** A filter whose inputs get test cards or stand-ins where a call leaves them out. */
    record WithStandIns(OfFilter operator, Omissions omissions, Builtins builtins) implements Operator {
        @Override
        public Signature signature() {
            return operator.signature();
        }

        @Override
        public Value call(List<Value> passed, Assets assets, Supplier<@Nullable Location> site) {
            return operator.call(omissions.fill(signature(), passed, builtins::call, assets::warn), assets, site);
        }
    }

    record OfSubroutine(Subroutine subroutine) implements Operator {
        @Override
        public Signature signature() {
            return subroutine.signature();
        }

        @Override
        public Value call(List<Value> passed, Assets assets, Supplier<@Nullable Location> site) {
            return subroutine.call(signature().bind(passed, assets));
        }
    }

    /** A built-in filter, and a subroutine of its name with more parameters. A call that needs none of those stays one filter. */
    record Extended(OfFilter filter, Operator subroutine) implements Operator {
        @Override
        public Signature signature() {
            return subroutine.signature();
        }

        @Override
        public Value call(List<Value> passed, Assets assets, Supplier<@Nullable Location> site) {
            return (filter.signature().lacksANameIn(passed) ? subroutine : filter).call(passed, assets, site);
        }
    }

    /** A built-in whose file has not been needed yet. */
    record Lazy(String name, Builtins builtins) implements Operator {
        @Override
        public Signature signature() {
            return builtins.get(name).signature();
        }

        @Override
        public Value call(List<Value> passed, Assets assets, Supplier<@Nullable Location> site) {
            return builtins.get(name).call(passed, assets, site);
        }
    }
}
