package org.texgen.script.binding;

import java.util.Optional;
import org.texgen.core.graph.Exact;
import org.texgen.core.graph.FixedSize;
import org.texgen.core.graph.GraphWalk;
import org.texgen.core.graph.Labelled;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Operation;
import org.texgen.core.operator.Arguments;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Material;
import org.texgen.core.value.Value;

/** A picture is what a script can show or export: a texture, a solid, or an object of textures such as a material. */
public final class Pictures {
    private Pictures() {}

    /** Whether a value is a texture, or an object of textures. */
    public static boolean isPicture(Value value) {
        return value instanceof Node || (value instanceof Fields group && group.allTextures());
    }

    /** A texture, or a constant as one. {@code need} leads the message for anything else. */
    static Node requireTexture(Value value, String need) {
        try {
            return Node.of(value);
        } catch (UserError e) {
            throw UserError.causedBy(need + " a texture, not " + value.describe(), e);
        }
    }

    /** The texture that stands for a picture: itself, the view of a material or a solid, or the first of an object's textures. */
    public static Node view(Value picture, Fields options, Builtins builtins) {
        if (Material.is(picture)) {
            return Materials.view((Fields) picture, options, builtins);
        }
        Node first = Node.in(picture).get(0);
        return Solids.isSolid(first) ? Solids.view(first, options, builtins) : first;
    }

    /** The arguments of a texture that is the view of a material or of a solid. */
    public static Optional<Arguments> cameraView(Value picture) {
        return picture instanceof Node node
                        && GraphWalk.unwrap(
                                        node,
                                        wrapper -> wrapper instanceof Labelled
                                                || wrapper instanceof FixedSize
                                                || wrapper instanceof Exact)
                                instanceof Operation view
                        && (view.filter().name().equals(Materials.LIT_VIEW) || Solids.isCameraView(view.filter()))
                ? Optional.of(view.arguments())
                : Optional.empty();
    }
}
