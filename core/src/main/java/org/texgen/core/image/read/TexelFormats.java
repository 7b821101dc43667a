package org.texgen.core.image.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The formats that can be read, by their numbers in Direct3D's {@code DXGI_FORMAT} and in Vulkan's {@code VkFormat}. */
final class TexelFormats {
    private static final Map<Integer, TexelFormat> DIRECT3D = new HashMap<>();
    private static final Map<Integer, TexelFormat> VULKAN = new HashMap<>();

    static {
        add(IntegerTexels.inOrder(1, 8, false), List.of(60, 61), 9, 15);
        add(IntegerTexels.inOrder(2, 8, false), List.of(48, 49), 16, 22);
        add(IntegerTexels.inOrder(3, 8, false), List.of(), 23, 29);
        add(IntegerTexels.inOrder(4, 8, false), List.of(27, 28, 29), 37, 43, 51, 57);
        add(IntegerTexels.inOrder(1, 16, false), List.of(56), 70);
        add(IntegerTexels.inOrder(2, 16, false), List.of(35), 77);
        add(IntegerTexels.inOrder(3, 16, false), List.of(), 84);
        add(IntegerTexels.inOrder(4, 16, false), List.of(11), 91);
        add(IntegerTexels.inOrder(1, 8, true), List.of(63), 10);
        add(IntegerTexels.inOrder(2, 8, true), List.of(51), 17);
        add(IntegerTexels.inOrder(4, 8, true), List.of(31), 38);
        add(IntegerTexels.inOrder(1, 16, true), List.of(58), 71);
        add(IntegerTexels.inOrder(2, 16, true), List.of(37), 78);
        add(IntegerTexels.inOrder(4, 16, true), List.of(13), 92);
        add(new IntegerTexels(1, false, 0, 0, 0, 0xff), List.of(65));
        add(new IntegerTexels(2, false, 0xf800, 0x7e0, 0x1f, 0), List.of(85), 4);
        add(new IntegerTexels(2, false, 0x7c00, 0x3e0, 0x1f, 0x8000), List.of(86), 8);
        add(new IntegerTexels(2, false, 0xf800, 0x7c0, 0x3e, 1), List.of(), 6);
        add(new IntegerTexels(2, false, 0xf00, 0xf0, 0xf, 0xf000), List.of(115));
        add(new IntegerTexels(2, false, 0xf000, 0xf00, 0xf0, 0xf), List.of(), 2);
        add(new IntegerTexels(3, false, 0xff0000, 0xff00, 0xff, 0), List.of(), 30, 36);
        add(new IntegerTexels(4, false, 0xff0000, 0xff00, 0xff, 0), List.of(88, 92, 93));
        add(new IntegerTexels(4, false, 0xff0000, 0xff00, 0xff, 0xff000000L), List.of(87, 90, 91), 44, 50);
        add(new IntegerTexels(4, false, 0x3ff, 0xffc00, 0x3ff00000, 0xc0000000L), List.of(24), 64);
        add(new IntegerTexels(4, false, 0x3ff00000, 0xffc00, 0x3ff, 0xc0000000L), List.of(), 58);
        add(FloatTexels.halves(1), List.of(54), 76);
        add(FloatTexels.halves(2), List.of(34), 83);
        add(FloatTexels.halves(3), List.of(), 90);
        add(FloatTexels.halves(4), List.of(10), 97);
        add(FloatTexels.floats(1), List.of(41), 100);
        add(FloatTexels.floats(2), List.of(16), 103);
        add(FloatTexels.floats(3), List.of(6), 106);
        add(FloatTexels.floats(4), List.of(2), 109);
        add(FloatTexels.SMALL_FLOATS, List.of(26), 122);
        add(FloatTexels.SHARED_EXPONENT, List.of(67), 123);
        add(BlockTexels.BC1_OPAQUE, List.of(), 131, 132);
        add(BlockTexels.BC1, List.of(70, 71, 72), 133, 134);
        add(BlockTexels.BC2, List.of(73, 74, 75), 135, 136);
        add(BlockTexels.BC3, List.of(76, 77, 78), 137, 138);
        add(BlockTexels.BC4, List.of(79, 80), 139);
        add(BlockTexels.BC4_SIGNED, List.of(81), 140);
        add(BlockTexels.BC5, List.of(82, 83), 141);
        add(BlockTexels.BC5_SIGNED, List.of(84), 142);
        add(BlockTexels.BC6H, List.of(94, 95), 143);
        add(BlockTexels.BC6H_SIGNED, List.of(96), 144);
        add(BlockTexels.BC7, List.of(97, 98, 99), 145, 146);
    }

    private TexelFormats() {}

    private static void add(TexelFormat format, List<Integer> direct3d, int... vulkan) {
        direct3d.forEach(number -> DIRECT3D.put(number, format));
        IntStream.of(vulkan).forEach(number -> VULKAN.put(number, format));
    }

    static TexelFormat direct3d(int number) {
        return require(DIRECT3D, number, FileKind.DDS, "DXGI_FORMAT");
    }

    static TexelFormat vulkan(int number) {
        return require(VULKAN, number, FileKind.KTX2, "VkFormat");
    }

    private static TexelFormat require(Map<Integer, TexelFormat> known, int number, FileKind kind, String list) {
        TexelFormat format = known.get(number);
        if (format == null) {
            throw kind.damaged(
                    "its " + list + " is " + number + "; normalised integers, floats and BC1 to BC7 are read");
        }
        return format;
    }
}
