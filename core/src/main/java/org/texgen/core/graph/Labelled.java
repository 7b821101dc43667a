package org.texgen.core.graph;

import org.texgen.core.value.Texture;
import org.texgen.core.value.Value;

/** A texture with a name, through which overrides reach it. */
public final class Labelled extends Wrapper {
    private final Label label;

    public Labelled(Label label, Node inner) {
        super(inner);
        this.label = label;
    }

    /** A texture, or each texture of an object, under one new name. */
    public static Value as(Value textures, String name) {
        Label label = Label.explicit(name);
        return Texture.replace(
                textures,
                Node.class,
                node -> new Labelled(
                        label, node instanceof Labelled old && old.label.isImplicit() ? old.inner() : node));
    }

    public Label label() {
        return label;
    }

    @Override
    Node around(Node other) {
        return new Labelled(label, other);
    }
}
