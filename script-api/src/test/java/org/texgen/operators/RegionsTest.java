package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.texgen.operators.Picture.grey;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;

/** Compares {@code regions} with a flood fill. */
class RegionsTest {
    private static final int[][] STEPS = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

    @TempDir
    private Path folder;

    private record Mask(int width, int height, BiPredicate<Integer, Integer> shape) {
        boolean isWhite(int x, int y) {
            return shape.test(Math.floorMod(x, width), Math.floorMod(y, height));
        }

        Mask shifted(int right, int down) {
            return new Mask(width, height, (x, y) -> isWhite(x - right, y - down));
        }

        Mask inverted() {
            return new Mask(width, height, shape.negate());
        }
    }

    /** From specks, over areas that just reach round the picture, to one area that is full of holes. */
    @Test
    void randomPixels() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < Integer.getInteger("rounds", 24); round++) {
            int width = 1 + random.nextInt(round % 2 == 0 ? 12 : 70);
            int height = 1 + random.nextInt(round % 3 == 0 ? 12 : 50);
            double share = new double[] {0.3, 0.55, 0.6, 0.63, 0.8}[round % 5];
            double[] numbers = random.doubles((long) width * height).toArray();
            assertMatchesFloodFill(new Mask(width, height, (x, y) -> numbers[y * width + x] < share), true);
        }
    }

    @Test
    void twoSpiralsWithinEachOther() throws IOException {
        Mask spirals = new Mask(201, 201, (x, y) -> {
            double radius = Math.hypot(x - 100, y - 100);
            double turns = radius / 6 + Math.atan2(y - 100, x - 100) / Math.PI;
            double offArm = 6 * (turns - Math.rint(turns));
            return Math.abs(offArm) < 1.5 && Math.abs(radius - offArm - 52) < 44;
        });
        assertThat(assertMatchesFloodFill(spirals, true)).isEqualTo(2);
        assertThat(assertMatchesFloodFill(spirals.shifted(77, 130), true)).isEqualTo(2);
    }

    @Test
    void aMazeThatRunsOverTheBordersAndItsWalls() throws IOException {
        Mask maze = maze(160, 120);
        assertThat(assertMatchesFloodFill(maze, true)).isEqualTo(1);
        assertThat(assertMatchesFloodFill(maze.inverted(), true)).isEqualTo(1);
        assertThat(assertMatchesFloodFill(maze, false)).isGreaterThan(5);
    }

    @Test
    void bandsRingsAndPlainPictures() throws IOException {
        List<BiPredicate<Integer, Integer>> shapes = List.of(
                (x, y) -> y % 6 < 4,
                (x, y) -> x % 6 < 4,
                (x, y) -> (x + 2 * y) % 12 < 7,
                (x, y) -> Math.floorMod(y + (int) (9 * Math.sin(x * Math.PI / 12)), 12) < 9 && (x % 5 > 0 || y % 3 > 0),
                (x, y) -> Math.max(Math.abs(x - 24), Math.abs(y - 18)) % 3 > 0,
                (x, y) -> (x / 4 + y / 4) % 2 == 0,
                (x, y) -> true,
                (x, y) -> false);
        for (BiPredicate<Integer, Integer> shape : shapes) {
            assertMatchesFloodFill(new Mask(48, 36, shape).shifted(-7, -2), true);
        }
    }

    @Test
    void theSlopeCrossesEachBoxAtItsAngle() {
        String boxes = "rect(0.5, 0.25).translate(0.5, 0).regions({ output: 'gradient', %s })";
        Picture.draw(boxes.formatted("angle: 90"), 32, 32)
                .assertCloseTo(
                        Picture.of(32, 32, (x, y) -> grey((x + 8) % 32 < 16 && y >= 12 && y < 20 ? (y - 11.5) / 8 : 0)),
                        0.001);
        Picture.draw("rect(2, 0.5).regions({ output: 'gradient' })", 32, 32)
                .assertCloseTo(
                        Picture.of(32, 32, (x, y) -> grey(y >= 8 && y < 24 ? 1 - Math.abs(x - 15.5) / 16 : 0)), 0.001);
        Picture turned = Picture.draw("checker(8).regions({ output: 'gradient', spread: 360 })", 32, 32);
        assertThat(IntStream.range(0, 64)
                        .mapToDouble(i -> turned.red(i % 8 * 4 + 3, i / 8 * 4) - turned.red(i % 8 * 4, i / 8 * 4)))
                .anyMatch(rise -> rise > 0.4)
                .anyMatch(rise -> rise < -0.4);
    }

    @Test
    void areasKeepTheirValuesAtAnotherSizeButNotWithAnotherSeed() {
        String parts = "bricks(8, { output: 'mask', mortar: 0.2 }).regions({ seed: %d })";
        Picture small = Picture.draw(parts.formatted(0), 100, 100);
        Picture large = Picture.draw(parts.formatted(0), 300, 300);
        Picture other = Picture.draw(parts.formatted(1), 100, 100);
        int kept = 0;
        for (int brick = 0; brick < 32; brick++) {
            int x = brick % 4 * 25 + 6;
            int y = (brick / 4 * 50 + 25) / 4;
            assertThat(small.red(x, y)).isPositive().isNotEqualTo(other.red(x, y));
            kept += small.red(x, y) == large.red(3 * x + 1, 3 * y + 1) ? 1 : 0;
        }
        // A brick is ten pixels high here, and the point that names it may lie on its very edge.
        assertThat(kept).isGreaterThanOrEqualTo(29);
    }

    /** Gives the number of areas. */
    private int assertMatchesFloodFill(Mask mask, boolean wraps) throws IOException {
        String code = """
                Object.fromEntries(['color', 'size', 'center', 'uv'].map((output) =>
                  [output, image('%s').regions({ output, wrap: '%s' })]))""".formatted(write(mask), wraps ? "repeat" : "clamp");
        List<Pixels> drawn = BuiltInOperator.draw(code, new Size(mask.width, mask.height), Pixels.Depth.FLOAT);
        Set<List<Float>> colors = new HashSet<>();
        List<List<int[]>> areas = floodFill(mask, wraps);
        for (List<int[]> area : areas) {
            assertThat(area.stream().map(at -> color(drawn.get(0), at)).distinct())
                    .as("the colours of the area at %s", Arrays.toString(area.get(0)))
                    .hasSize(1)
                    .allMatch(color -> color.get(0) > 0 && colors.add(color));
            assertBox(area, 0, mask.width, wraps, drawn);
            assertBox(area, 1, mask.height, wraps, drawn);
        }
        assertThat(IntStream.range(0, mask.width * mask.height)
                        .mapToObj(i -> new int[] {i % mask.width, i / mask.width})
                        .filter(at -> !mask.isWhite(at[0], at[1])))
                .allMatch(at ->
                        drawn.stream().allMatch(output -> color(output, at).equals(List.of(0f, 0f, 0f))));
        return areas.size();
    }

    /** Along one axis, the box is the run of lines that the area has pixels in. */
    private static void assertBox(List<int[]> area, int axis, int side, boolean wraps, List<Pixels> drawn) {
        Set<Integer> lines = new HashSet<>();
        area.forEach(at -> lines.add(at[axis]));
        int first = lines.stream()
                .filter(line -> !lines.contains(wraps ? Math.floorMod(line - 1, side) : line - 1))
                .findAny()
                .orElse(0);
        double worst = 0;
        for (int[] at : area) {
            double[] expected = {
                lines.size() / (double) side,
                (first + lines.size() / 2.0) / side % 1,
                (Math.floorMod(at[axis] - first, side) + 0.5) / lines.size()
            };
            for (int i = 0; i < expected.length; i++) {
                worst = Math.max(worst, Math.abs(drawn.get(i + 1).get(at[0], at[1], axis) - expected[i]));
            }
        }
        assertThat(worst)
                .as("the box of the area at %s, along axis %d", Arrays.toString(area.get(0)), axis)
                .isCloseTo(0, within(1e-4));
    }

    private static List<Float> color(Pixels pixels, int[] at) {
        return IntStream.range(0, 3)
                .mapToObj(channel -> (float) pixels.get(at[0], at[1], channel))
                .toList();
    }

    private static List<List<int[]>> floodFill(Mask mask, boolean wraps) {
        boolean[][] seen = new boolean[mask.width][mask.height];
        List<List<int[]>> areas = new ArrayList<>();
        for (int i = 0; i < mask.width * mask.height; i++) {
            List<int[]> area = new ArrayList<>();
            Deque<int[]> waiting = new ArrayDeque<>();
            waiting.add(new int[] {i % mask.width, i / mask.width});
            while (!waiting.isEmpty()) {
                int[] at = waiting.pop();
                int x = Math.floorMod(at[0], mask.width);
                int y = Math.floorMod(at[1], mask.height);
                if ((wraps || (x == at[0] && y == at[1])) && !seen[x][y] && mask.isWhite(x, y)) {
                    seen[x][y] = true;
                    area.add(new int[] {x, y});
                    Arrays.stream(STEPS).forEach(step -> waiting.push(new int[] {x + step[0], y + step[1]}));
                }
            }
            if (!area.isEmpty()) {
                areas.add(area);
            }
        }
        return areas;
    }

    /** Corridors one pixel wide, dug depth first, which makes them as long as can be. */
    private static Mask maze(int width, int height) {
        Random random = new Random(2);
        boolean[][] dug = new boolean[width][height];
        Deque<int[]> trail = new ArrayDeque<>();
        trail.push(new int[] {0, 0});
        dug[0][0] = true;
        while (!trail.isEmpty()) {
            int[] at = trail.peek();
            List<int[]> ways = new ArrayList<>(List.of(STEPS));
            ways.removeIf(
                    way -> dug[Math.floorMod(at[0] + 2 * way[0], width)][Math.floorMod(at[1] + 2 * way[1], height)]);
            if (ways.isEmpty()) {
                trail.pop();
                continue;
            }
            Collections.shuffle(ways, random);
            int[] way = ways.get(0);
            for (int i = 1; i <= 2; i++) {
                dug[Math.floorMod(at[0] + i * way[0], width)][Math.floorMod(at[1] + i * way[1], height)] = true;
            }
            trail.push(new int[] {at[0] + 2 * way[0], at[1] + 2 * way[1]});
        }
        return new Mask(width, height, (x, y) -> dug[x][y]);
    }

    private String write(Mask mask) throws IOException {
        Pixels pixels = new Pixels(new Size(mask.width, mask.height), Pixels.Depth.BYTE);
        for (int i = 0; i < mask.width * mask.height * 4; i++) {
            int x = i / 4 % mask.width;
            int y = i / 4 / mask.width;
            pixels.set(x, y, i % 4, i % 4 == 3 || mask.isWhite(x, y) ? 1 : 0);
        }
        Path file = Files.createTempFile(folder, "mask", ".png");
        ImageFiles.write(pixels, file);
        return file.toString().replace('\\', '/');
    }
}
