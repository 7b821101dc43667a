package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.texgen.operators.Picture.grey;
import static org.texgen.operators.Picture.luma;

import java.util.Arrays;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code material} and the view that lights it. */
class LitViewTest {
    private static final int SIDE = 96;
    private static final String FACING = "yaw: 0, pitch: 0, background: '#0000'";

    private static Picture view(String maps, String options) {
        return Picture.draw("material({ %s }).view({ %s, %s })".formatted(maps, FACING, options), SIDE, SIDE);
    }

    @Test
    void missingMapsAreDerivedFromHeight() {
        String material = "const h = noise(4, 2), m = material({ height: h }); ";
        Picture.draw(material + "m.normal", 32, 32).assertCloseTo(Picture.draw(material + "h.normalMap()", 32, 32), 0);
        Picture.draw(material + "m.ao", 32, 32)
                .assertCloseTo(Picture.draw(material + "h.ambientOcclusion()", 32, 32), 0);
    }

    @ParameterizedTest
    @CsvSource({"albedo, 0.8", "height, 0.5", "roughness, 0.6", "metallic, 0", "ao, 1", "emission, 0"})
    void withNoMapsItIsAFlatGreySurface(String map, double value) {
        assertThat(Picture.draw("material()." + map, 2, 2).at(0, 0)).containsExactly(grey(value), within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.1, 4", "1, 0.1, 4", "0, 0.1, 4", "1, 0, 6"})
    void theSphereHasTheOutlineThatItsHeightAndDistanceGive(double height, double displacement, double distance) {
        // Three copies of the maps go round the sphere, so their side is a third of its circumference.
        double radius = 1 + (height - 0.5) * displacement * 2 * Math.PI / 3;
        double onFilm = 1.62 * Math.tan(Math.asin(radius / distance));
        double covered = view("height: " + height, "displacement: %s, distance: %s".formatted(displacement, distance))
                .mean(3);
        assertThat(Math.sqrt(covered / Math.PI)).isCloseTo(onFilm, within(1.0 / SIDE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plane", "sphere", "cube", "cylinder"})
    void mapsAreUprightAndNotMirrored(String shape) {
        Picture seen = view("albedo: 0, emission: position().multiply(0.7)", "shape: '%s'".formatted(shape));
        assertThat(seen.at(48, 48)[0]).isCloseTo(0.35, within(0.08));
        assertThat(seen.at(60, 48)[0] - seen.at(36, 48)[0]).isGreaterThan(0.1);
        assertThat(seen.at(48, 60)[1] - seen.at(48, 36)[1]).isGreaterThan(0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"metallic: 0, roughness: 1", "metallic: 1, roughness: 0.1", "metallic: 1, roughness: 0.4"})
    void aWhiteShapeInEvenLightIsAsBrightAsThatLight(String maps) {
        Picture seen = inPanorama("albedo: 1, " + maps, "0.3", "backdrop: 1");
        seen.assertCloseTo(seen.map((x, y) -> seen.at(0, 0)), 0.01);
    }

    @Test
    void aSunLightsAMattSurfaceByLambertsLaw() {
        // The sun is a 32nd of the panorama each way, and stands 56.25 degrees to the side of the plane's normal.
        double irradiance = 100 * (Math.PI / 32) * (2 * Math.PI / 32) * Math.cos(Math.toRadians(56.25));
        String sun = "100.0 * step(abs(uv.x - 0.15625), 1.0 / 64.0) * step(abs(uv.y - 0.5), 1.0 / 64.0)";
        String matt = "albedo: 1, roughness: 1";
        double expected = inPanorama(matt, String.valueOf(irradiance / Math.PI), "shape: 'plane'")
                .red(16, 16);
        assertThat(inPanorama(matt, sun, "shape: 'plane'").red(16, 16)).isCloseTo(expected, within(0.04));
        assertThat(inPanorama(matt, sun, "shape: 'plane', light: 180").red(16, 16))
                .isLessThan(0.01);
    }

    @Test
    void aMirrorShowsThePanoramaTheRightWayRound() {
        Picture seen = inPanorama("albedo: 1, metallic: 1, roughness: 0", "step(0.5, uv.x) * step(uv.y, 0.5)", "");
        assertThat(seen.red(22, 10)).isGreaterThan(0.9);
        assertThat(new double[] {seen.red(10, 10), seen.red(10, 22), seen.red(22, 22)})
                .containsOnly(new double[] {0}, within(0.01));
    }

    private static Picture inPanorama(String maps, String radiance, String options) {
        String panorama = "filter('sky', { glsl: 'float pixel(vec2 uv) { return %s; }' })({ hdr: true }).size(128, 64)"
                .formatted(radiance);
        return Picture.draw(
                "material({ %s }).view({ %s, environment: %s, %s })".formatted(maps, FACING, panorama, options),
                32,
                32);
    }

    @Test
    void normalsThatLeanUpOrLeftFaceTheKeyLight() {
        double[] seen = Arrays.stream(new String[] {"0.5, 0.8", "0.5, 0.2", "0.2, 0.5", "0.8, 0.5"})
                .mapToDouble(lean -> luma(view("normal: [%s, 0.9]".formatted(lean), "shape: 'plane'")
                        .at(48, 48)))
                .toArray();
        assertThat(seen[0]).isGreaterThan(seen[1] + 0.1);
        assertThat(seen[2]).isGreaterThan(seen[3] + 0.1);
    }

    @Test
    void aDeepHollowOfThePlaneIsLitFromTheFront() {
        assertThat(view("height: 0.05", "shape: 'plane'").at(48, 48))
                .containsExactly(view("height: 0.5", "shape: 'plane'").at(48, 48), within(0.01));
    }

    @Test
    void aMetalTintsItsHighlightAndPaintDoesNot() {
        String glossyRed = "albedo: 'red', roughness: 0.15, metallic: ";
        assertThat(highlight(view(glossyRed + 0, "exposure: -1"))[1]).isGreaterThan(0.5);
        assertThat(highlight(view(glossyRed + 1, "exposure: -6"))[1]).isLessThan(0.01);
    }

    @Test
    void roughnessSpreadsAHighlightWithoutAddingLight() {
        Picture mirror = view("albedo: 1, metallic: 1, roughness: 0.25", "exposure: -5");
        Picture satin = view("albedo: 1, metallic: 1, roughness: 0.6", "exposure: -5");
        assertThat(highlight(mirror)[0]).isGreaterThan(1.5 * highlight(satin)[0]);
        assertThat(light(satin) / light(mirror)).isBetween(0.75, 1.1);
    }

    @Test
    void reliefCastsShadowsAwayFromTheKeyLight() {
        Picture seen = view("height: rect(0.2).remap(0.5, 1), normal: [0.5, 0.5, 1], ao: 1", "shape: 'plane'");
        assertThat(luma(seen.at(58, 55))).isLessThan(luma(seen.at(36, 40)) - 0.1);
    }

    @Test
    void theSeamOfARoundShapeIsHiddenAtAnyAspect() {
        String glowing = "material({ albedo: 0, emission: waves([1, 1], 0.2).multiply(0.7) })";
        Picture back = Picture.draw(glowing + ".view({ yaw: 180, pitch: 0 })", 170, 96);
        assertThat(back.red(84, 48)).isCloseTo(back.red(85, 48), within(0.03));
    }

    private static double[] highlight(Picture picture) {
        return Arrays.stream(picture.colors())
                .max(Comparator.comparingDouble(Picture::luma))
                .orElseThrow();
    }

    private static double light(Picture picture) {
        return Arrays.stream(picture.colors())
                .mapToDouble(color -> Math.pow((color[1] + 0.055) / 1.055, 2.4) * color[3])
                .sum();
    }
}
