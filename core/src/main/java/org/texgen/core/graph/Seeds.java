package org.texgen.core.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.texgen.core.operator.Assets;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Num;
import org.texgen.core.value.Texture;
import org.texgen.core.value.Value;

/** One variation of a script's textures: as if a number were added to the seed of each call that the script made. */
public final class Seeds {
    private final int offset;
    private final Rewriter rewriter = new Rewriter(Assets.NONE);
    private final Map<Call, Call> rerun = new HashMap<>();

    public Seeds(int offset) {
        this.offset = offset;
    }

    /** Whether variations of the textures can differ. */
    public static boolean matterTo(Value textures) {
        return !drawingRandoms(textures).isEmpty()
                || new PrunedGraph()
                        .differ(
                                Texture.replace(textures, Node.class, node -> seeded(node, 1)),
                                Texture.replace(textures, Node.class, node -> seeded(node, 2)));
    }

    /** It runs the bodies that use {@code Math.random} again, each once for all the textures that it is asked for. */
    public Node vary(Node texture) {
        if (offset == 0) {
            return texture;
        }
        Set<Node> random = drawingRandoms(texture);
        Value redrawn = random.isEmpty()
                ? texture
                : rewriter.rebuild(
                        texture, (old, node) -> random.contains(old) ? withOtherRandoms((CallOutput) node) : node);
        return seeded((Node) redrawn, offset);
    }

    private static Set<Node> drawingRandoms(Value textures) {
        return SettableNodes.own(textures).stream()
                .filter(node ->
                        node instanceof CallOutput output && output.call().drewRandoms())
                .collect(Collectors.toSet());
    }

    private Node withOtherRandoms(CallOutput output) {
        return output.from(rerun.computeIfAbsent(output.call(), call -> call.withRandomsOffset(offset)));
    }

    /** A call with no arguments hands its seed down to everything inside. */
    private static Node seeded(Node texture, int seed) {
        return new CallOutput(Call.frozen(List.of(), new Fields(Map.of("seed", new Num(seed))), texture), null);
    }
}
