package org.texgen.core.image.read;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;

class ExrTest {
    private static final Rectangle SQUARE = new Rectangle(16, 16);
    private static final int TILE = 4;

    /** An uncompressed file, written from the format's description. A pixel's red is its x, and its green its y. */
    private static final class Sample {
        final ByteBuffer file = ByteBuffer.allocate(1 << 15).order(ByteOrder.LITTLE_ENDIAN);
        final int table;

        Sample(String channels, Rectangle data, Rectangle display, boolean tiled, boolean decreasing) {
            file.putInt(20_000_630).putInt(tiled ? 0x202 : 2);
            attribute("channels", "chlist", out -> {
                for (String name : channels.split(" ", -1)) {
                    out.put((name + "\0").getBytes(US_ASCII))
                            .putLong(2)
                            .putInt(stepOf(name))
                            .putInt(stepOf(name));
                }
                out.put((byte) 0);
            });
            attribute("compression", "compression", out -> out.put((byte) 0));
            attribute("dataWindow", "box2i", out -> box(data));
            attribute("displayWindow", "box2i", out -> box(display));
            attribute("lineOrder", "lineOrder", out -> out.put((byte) (decreasing ? 1 : 0)));
            attribute("pixelAspectRatio", "float", out -> out.putFloat(1));
            attribute("screenWindowCenter", "v2f", out -> out.putLong(0));
            attribute("screenWindowWidth", "float", out -> out.putFloat(1));
            if (tiled) {
                attribute(
                        "tiles",
                        "tiledesc",
                        out -> out.putInt(TILE).putInt(TILE).put((byte) 0));
            }
            table = file.put((byte) 0).position();
            List<Rectangle> chunks = chunks(data, tiled ? TILE : data.width, tiled ? TILE : 1);
            file.position(table + Long.BYTES * chunks.size());
            for (int i = 0; i < chunks.size(); i++) {
                int index = decreasing ? chunks.size() - 1 - i : i;
                Rectangle chunk = chunks.get(index);
                file.putLong(table + Long.BYTES * index, file.position());
                if (tiled) {
                    file.putInt((chunk.x - data.x) / TILE)
                            .putInt((chunk.y - data.y) / TILE)
                            .putLong(0);
                } else {
                    file.putInt(chunk.y);
                }
                sized(out -> samples(channels, chunk));
            }
        }

        private static List<Rectangle> chunks(Rectangle data, int width, int height) {
            List<Rectangle> chunks = new ArrayList<>();
            for (int y = 0; y < data.height; y += height) {
                for (int x = 0; x < data.width; x += width) {
                    chunks.add(data.intersection(new Rectangle(data.x + x, data.y + y, width, height)));
                }
            }
            return chunks;
        }

        private static int stepOf(String channel) {
            return channel.equals("RY") || channel.equals("BY") ? 2 : 1;
        }

        private void samples(String channels, Rectangle chunk) {
            for (int y = chunk.y; y < chunk.y + chunk.height; y++) {
                for (String name : channels.split(" ", -1)) {
                    for (int x = chunk.x; y % stepOf(name) == 0 && x < chunk.x + chunk.width; x += stepOf(name)) {
                        file.putFloat(name.startsWith("R") ? x : name.equals("G") || name.equals("BY") ? y : 1);
                    }
                }
            }
        }

        private void box(Rectangle box) {
            file.putInt(box.x).putInt(box.y).putInt(box.x + box.width - 1).putInt(box.y + box.height - 1);
        }

        private void attribute(String name, String type, Consumer<ByteBuffer> value) {
            file.put((name + "\0" + type + "\0").getBytes(US_ASCII));
            sized(value);
        }

        private void sized(Consumer<ByteBuffer> content) {
            int start = file.putInt(0).position();
            content.accept(file);
            file.putInt(start - Integer.BYTES, file.position() - start);
        }

        Pixels decode() {
            byte[] content = new byte[file.position()];
            file.get(0, content);
            return ImageDecoder.decode(content);
        }
    }

    static Stream<Arguments> windows() {
        return Stream.of(
                Arguments.of(SQUARE, SQUARE),
                Arguments.of(new Rectangle(8, 7, 5, 6), SQUARE),
                Arguments.of(new Rectangle(-3, -5, 22, 27), SQUARE),
                Arguments.of(new Rectangle(-12, -9, 10, 7), new Rectangle(-8, -6, 13, 9)),
                Arguments.of(new Rectangle(40, 40, 3, 3), SQUARE),
                Arguments.of(new Rectangle(1, 1), new Rectangle(900, 900)));
    }

    @ParameterizedTest
    @MethodSource("windows")
    void thePictureIsTheDisplayWindowHoweverItIsStored(Rectangle data, Rectangle display) {
        Pixels expected = new Pixels(new Size(display.width, display.height), Pixels.Depth.FLOAT);
        Rectangle both = data.intersection(display);
        for (int y = both.y; y < both.y + both.height; y++) {
            for (int x = both.x; x < both.x + both.width; x++) {
                float[] rgba = {x, y, 1, 1};
                for (int channel = 0; channel < 4; channel++) {
                    expected.set(x - display.x, y - display.y, channel, rgba[channel]);
                }
            }
        }
        for (boolean tiled : List.of(false, true)) {
            for (boolean decreasing : List.of(false, true)) {
                Pixels read = new Sample("A B G R", data, display, tiled, decreasing).decode();
                assertThat(read.size()).isEqualTo(expected.size());
                assertThat(read.data())
                        .as("tiled %s, decreasing %s", tiled, decreasing)
                        .isEqualTo(expected.data());
            }
        }
    }

    @Test
    void aFileWithNoAlphaIsOpaqueBlackAroundItsData() {
        Pixels read = new Sample("B G R", new Rectangle(8, 8, 4, 4), SQUARE, false, false).decode();
        assertThat(read.isOpaque()).isTrue();
        assertThat(read.get(7, 8, 2)).isZero();
        assertThat(read.get(8, 8, 2)).isOne();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aChunkThatIsListedInPlaceOfAnotherIsAnError(boolean tiled) {
        Sample sample = new Sample("B G R", SQUARE, SQUARE, tiled, false);
        sample.file.putLong(sample.table + Long.BYTES, sample.file.getLong(sample.table));
        assertThatThrownBy(sample::decode).hasMessageContaining("are missing");
    }

    @Test
    void subsampledChromaIsInterpolatedAndBecomesRgb() {
        Pixels read = new Sample("BY RY Y", new Rectangle(-2, -4, 20, 22), SQUARE, false, false).decode();

        assertThat(read.get(5, 3, 0)).isEqualTo(1 + 5);
        assertThat(read.get(5, 3, 2)).isEqualTo(1 + 3);
        assertThat(0.2126 * 6 + 0.7152 * read.get(5, 3, 1) + 0.0722 * 4).isCloseTo(1, within(1e-5));
    }

    @Test
    void aDisplayWindowPastTheLimitIsRefused() {
        assertThatThrownBy(new Sample("B G R", SQUARE, new Rectangle(60_000, 60_000), false, false)::decode)
                .hasMessageContaining("the limit is");
    }
}
