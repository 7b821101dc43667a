package org.texgen.script.hydra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.texgen.core.source.UserError;

/** A chain that no longer changes. Programs share much, so they are told apart by identity. */
final class Program {
    private static final int DEEPEST = 200;

    final List<Link> links;
    /** Whether JavaScript runs for it in each frame. */
    final boolean callsBack;
    /** The outputs that it reads. */
    final Set<Integer> reads = new HashSet<>();

    private Program(List<Link> links) {
        this.links = links;
        boolean calls = false;
        for (Argument argument :
                links.stream().flatMap(link -> link.arguments().stream()).toList()) {
            if (argument instanceof Argument.Nested nested) {
                calls |= nested.program().callsBack;
                reads.addAll(nested.program().reads);
            } else if (argument instanceof Argument.Output output) {
                reads.add(output.index());
            }
            calls |= argument instanceof Argument.Callback;
        }
        callsBack = calls;
    }

    /** A chain, and those in its arguments, as they are now. It throws the first mistake in them. */
    static Program of(Chain chain) {
        return of(chain, new HashMap<>(), new HashSet<>());
    }

    private static Program of(Chain chain, Map<Chain, Program> done, Set<Chain> around) {
        Program known = done.get(chain);
        if (known != null) {
            return known;
        } else if (!around.add(chain)) {
            throw new UserError("this chain contains itself. A method changes its chain, so make the second one anew");
        } else if (around.size() > DEEPEST) {
            throw new UserError("chains lie within each other more than " + DEEPEST + " deep, which is the limit");
        }
        List<Link> links = new ArrayList<>();
        for (Link link : chain.links()) {
            List<Argument> arguments = new ArrayList<>();
            for (Argument argument : link.arguments()) {
                if (argument instanceof Argument.Wrong wrong) {
                    throw wrong.error();
                }
                arguments.add(
                        argument instanceof Argument.Growing inner
                                ? new Argument.Nested(of(inner.chain(), done, around))
                                : argument);
            }
            links.add(link.with(arguments));
        }
        around.remove(chain);
        Program program = new Program(links);
        done.put(chain, program);
        return program;
    }
}
