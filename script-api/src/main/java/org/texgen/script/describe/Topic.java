package org.texgen.script.describe;

import java.util.List;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.Signature;

/**
 * What there is to say about one name.
 *
 * @param params without those that every operator has
 * @param example an expression that gives a picture, or empty
 */
public record Topic(String name, String category, String usage, String doc, List<Param> params, String example) {
    static final String LANGUAGE = "language";
    static final String SIGNAL = "signal";

    public static Topic of(Signature signature) {
        return new Topic(
                signature.name(),
                signature.category(),
                Wording.usage(signature),
                signature.doc(),
                Wording.ownParams(signature),
                signature.example());
    }

    /** The first sentence of the doc. */
    public String summary() {
        return doc.split("(?<=[^ ]{2}\\.) (?=[A-Z`])", 2)[0];
    }
}
