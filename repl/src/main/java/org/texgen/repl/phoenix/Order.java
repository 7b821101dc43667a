package org.texgen.repl.phoenix;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.texgen.core.source.UserError;

/** Sorts a graph of any depth. */
final class Order {
    private static final int MOST = 50_000;

    private Order() {}

    /** All that the roots need, each after what it needs. In a loop, one comes before something that it needs. */
    static <T> List<T> of(List<T> roots, Function<T, List<T>> needs) {
        List<T> order = new ArrayList<>();
        Set<T> seen = new HashSet<>();
        Deque<T> path = new ArrayDeque<>();
        Deque<Iterator<T>> pending = new ArrayDeque<>(List.of(roots.iterator()));
        while (pending.size() > 1 || pending.element().hasNext()) {
            if (!pending.element().hasNext()) {
                pending.pop();
                order.add(path.pop());
                continue;
            }
            T next = pending.element().next();
            if (seen.add(next)) {
                path.push(next);
                pending.push(needs.apply(next).iterator());
            }
            if (seen.size() > MOST) {
                throw new UserError("with its subroutines' bodies it has more than " + MOST + " nodes");
            }
        }
        return order;
    }
}
