package org.texgen.core.shader;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The uniform block of a shader, in the std140 layout. With a block a program holds no values itself, so several
 * contexts can use it at once.
 */
public final class Uniforms {
    public static final String BLOCK = "tg_Numbers";

    private static final int LARGEST_ALIGNMENT = 16;

    private record Member(int offset, int components, boolean whole, Function<Occasion, double[]> value) {}

    private final List<Member> members = new ArrayList<>();
    private final StringBuilder declarations = new StringBuilder();
    private int end;

    Uniforms() {}

    /** Adds a member whose type is a scalar or a vector of floats. */
    String add(String type, String name, Function<Occasion, double[]> value) {
        int components = type.startsWith("vec") ? type.charAt(3) - '0' : 1;
        int offset = roundUp(end, components > 2 ? LARGEST_ALIGNMENT : components * Float.BYTES);
        end = offset + components * Float.BYTES;
        members.add(new Member(offset, components, type.equals("int") || type.equals("bool"), value));
        declarations.append("  " + type + " " + name + ";\n");
        return name;
    }

    private static int roundUp(int offset, int alignment) {
        return (offset + alignment - 1) / alignment * alignment;
    }

    String declaration() {
        return "layout(std140) uniform " + BLOCK + " {\n" + declarations + "};\n";
    }

    public int bytes() {
        return roundUp(end, LARGEST_ALIGNMENT);
    }

    /** Writes the values for a pass at the start of {@code block}. */
    public void write(ByteBuffer block, Occasion occasion) {
        for (Member member : members) {
            double[] numbers = member.value.apply(occasion);
            for (int i = 0; i < member.components; i++) {
                int at = member.offset + i * Float.BYTES;
                double number = numbers[i % numbers.length];
                if (member.whole) {
                    block.putInt(at, (int) number);
                } else {
                    block.putFloat(at, (float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, number)));
                }
            }
        }
    }
}
