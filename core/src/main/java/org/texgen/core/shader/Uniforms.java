package org.texgen.core.shader;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The uniform block of a shader, in the std140 layout. With a block a program holds no values itself, so several
 * contexts can use it at once.
 */
public final class Uniforms {
    public static final String BLOCK = "tg_Numbers";

    private static final int LARGEST_ALIGNMENT = 16;

    /** Within the 128 components that Mesa passes between stages, however it packs them. */
    private static final int MOST_RELAYED_BYTES = 96 * Float.BYTES;

    /** One number or vector of the block. */
    public record Member(
            String type,
            String name,
            int offset,
            int components,
            Dependency dependency,
            Function<PassContext, double[]> value) {
        boolean isWhole() {
            return type.equals("int") || type.equals("bool");
        }

        boolean canBeRelayed() {
            return !type.equals("bool") && offset + components * Float.BYTES <= MOST_RELAYED_BYTES;
        }
    }

    private final List<Member> members = new ArrayList<>();
    private int end;

    Uniforms() {}

    /** Adds a member whose type is a scalar or a vector of floats. */
    String add(String type, String name, Dependency dependency, Function<PassContext, double[]> value) {
        int components = type.startsWith("vec") ? type.charAt(3) - '0' : 1;
        int offset = roundUp(end, components > 2 ? LARGEST_ALIGNMENT : components * Float.BYTES);
        end = offset + components * Float.BYTES;
        members.add(new Member(type, name, offset, components, dependency, value));
        return name;
    }

    private static int roundUp(int offset, int alignment) {
        return (offset + alignment - 1) / alignment * alignment;
    }

    String declaration() {
        return block(false);
    }

    /** The block, with the members' names left to flat variables that go {@code "in"} or {@code "out"}. */
    String relayedDeclaration(String direction) {
        return block(true) + relayed(member -> "flat " + direction + " " + member.type + " " + member.name + ";\n");
    }

    /** The statements by which a vertex shader passes the members on. */
    String relay() {
        return relayed(member -> "  " + member.name + " = held_" + member.name + ";\n");
    }

    private String relayed(Function<Member, String> line) {
        return members.stream().filter(Member::canBeRelayed).map(line).collect(Collectors.joining());
    }

    private String block(boolean relayed) {
        return members.stream()
                .map(member ->
                        "  " + member.type + (relayed && member.canBeRelayed() ? " held_" : " ") + member.name + ";\n")
                .collect(Collectors.joining("", "layout(std140) uniform " + BLOCK + " {\n", "};\n"));
    }

    public List<Member> members() {
        return List.copyOf(members);
    }

    public int bytes() {
        return roundUp(end, LARGEST_ALIGNMENT);
    }

    /** Writes the values for a pass at the start of {@code block}. */
    public void write(ByteBuffer block, PassContext context) {
        for (Member member : members) {
            double[] numbers = member.value.apply(context);
            for (int i = 0; i < member.components; i++) {
                int at = member.offset + i * Float.BYTES;
                double number = numbers[i % numbers.length];
                if (member.isWhole()) {
                    block.putInt(at, (int) number);
                } else {
                    block.putFloat(at, (float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, number)));
                }
            }
        }
    }
}
