package org.texgen.core.lookup;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.Size;
import org.texgen.core.signal.Devices;

/** What a lookup may know of the pass that it is made for. */
public interface LookupArguments {
    /** The filter's lookup, if it has one. */
    @Nullable
    Lookup lookup();

    int seed();

    /** The index among the filter's passes. */
    int pass();

    Size size();

    Devices devices();

    /** A float or a bool parameter, or one of the {@code lets}, which the filter may lack. */
    double number(String name, double otherwise);

    /** The option of an enum parameter, or empty. */
    String option(String name);

    /** The first string parameter, in the first font. */
    TextRequest text();

    /** The tables of the curve parameters. */
    List<Upload> curves();
}
