package org.texgen.script.hydra;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texgen.core.source.Location;

/**
 * One call in a chain.
 *
 * @param function null for one of texgen's operators
 * @param site where it is written, if an error could show later
 */
record Link(
        String name,
        @Nullable HydraFunction function,
        List<Argument> arguments,
        @Nullable Location site) {

    Link with(List<Argument> others) {
        return new Link(name, function, others, site);
    }
}
