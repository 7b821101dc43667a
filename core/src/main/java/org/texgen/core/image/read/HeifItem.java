package org.texgen.core.image.read;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.texgen.core.image.Size;

/**
 * What the boxes of an AVIF or HEIC file say of its primary picture. Versions of ffmpeg differ in which of this they
 * heed, and pass over the rest in silence.
 *
 * @param sizes the one that it is coded at, and the one that it is cropped to
 * @param turns quarter turns and mirrorings, in order
 */
record HeifItem(List<Size> sizes, List<ExifOrientation> turns, boolean hasAlpha) {
    private static final int HEADER_BYTES = 8;
    private static final int VERSION_BYTES = 4;
    private static final int MOST_BOXES = 65_536;
    private static final int MOST_TURNS = 2;
    /** By the number of quarter turns anticlockwise. */
    private static final List<Integer> TURNED = List.of(1, 8, 3, 6);

    private record Box(String type, ByteBuffer content) {
        String text() {
            return StandardCharsets.ISO_8859_1.decode(content.duplicate()).toString();
        }
    }

    static HeifItem of(byte[] content, FileKind kind) {
        try {
            List<Box> file = boxes(ByteBuffer.wrap(content));
            if (file.stream().noneMatch(box -> box.type.equals("meta"))) {
                // An animation may have only a track.
                return new HeifItem(List.of(), List.of(), false);
            }
            List<Box> meta = boxes(find(file, "meta").position(VERSION_BYTES));
            List<Box> properties = boxes(find(meta, "iprp"));
            List<Box> all = boxes(find(properties, "ipco"));
            ByteBuffer primary = find(meta, "pitm");
            int item = primary.getInt() >>> 24 == 0 ? primary.getChar() : primary.getInt();
            List<Box> own = placesOf(item, find(properties, "ipma")).stream()
                    .map(all::get)
                    .toList();
            return new HeifItem(
                    own.stream().flatMap(box -> size(box, kind)).toList(),
                    own.stream().flatMap(HeifItem::turn).limit(MOST_TURNS).toList(),
                    all.stream()
                            .anyMatch(box ->
                                    box.type.equals("auxC") && box.text().matches("(?s).*(:alpha|auxid:1)\0.*")));
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException end) {
            throw kind.damaged("it is cut short, or lacks a part of its header");
        }
    }

    private static List<Box> boxes(ByteBuffer from) {
        List<Box> boxes = new ArrayList<>();
        while (from.remaining() >= HEADER_BYTES && boxes.size() < MOST_BOXES) {
            int start = from.position();
            long length = Integer.toUnsignedLong(from.getInt());
            byte[] type = new byte[4];
            from.get(type);
            length = length == 0 ? from.limit() - start : length == 1 ? from.getLong() : length;
            int end = (int) Math.max(-1, Math.min(start + length, Integer.MAX_VALUE));
            boxes.add(new Box(
                    new String(type, StandardCharsets.ISO_8859_1), from.slice(from.position(), end - from.position())));
            from.position(end);
        }
        return boxes;
    }

    private static ByteBuffer find(List<Box> boxes, String type) {
        return boxes.stream()
                .filter(box -> box.type.equals(type))
                .findFirst()
                .orElseThrow(BufferUnderflowException::new)
                .content;
    }

    /** Where an item's properties are among all. */
    private static List<Integer> placesOf(int item, ByteBuffer associations) {
        int flags = associations.getInt();
        List<Integer> places = new ArrayList<>();
        for (int entries = associations.getInt(); entries > 0 && places.isEmpty(); entries--) {
            int owner = flags >>> 24 == 0 ? associations.getChar() : associations.getInt();
            for (int count = Byte.toUnsignedInt(associations.get()); count > 0; count--) {
                int number = (flags & 1) == 0 ? associations.get() & 0x7f : associations.getChar() & 0x7fff;
                if (owner == item && number > 0) {
                    places.add(number - 1);
                }
            }
        }
        return places;
    }

    private static Stream<Size> size(Box box, FileKind kind) {
        ByteBuffer numbers = box.content;
        return switch (box.type) {
            case "ispe" -> Stream.of(kind.claimed(numbers.getInt(4), numbers.getInt(8)));
            case "clap" ->
                Stream.of(kind.claimed(
                        numbers.getInt(0) / Math.max(1, numbers.getInt(4)),
                        numbers.getInt(8) / Math.max(1, numbers.getInt(12))));
            default -> Stream.of();
        };
    }

    private static Stream<ExifOrientation> turn(Box box) {
        return switch (box.type) {
            case "irot" -> Stream.of(new ExifOrientation(TURNED.get(box.content.get(0) & 3)));
            case "imir" ->
                Stream.of(ExifOrientation.mirrored((box.content.get(0) & 1) == 1, (box.content.get(0) & 1) == 0));
            default -> Stream.of();
        };
    }
}
