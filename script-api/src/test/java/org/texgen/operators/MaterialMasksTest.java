package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The masks of the built-in materials. */
class MaterialMasksTest {
    private static final SharedScript SCRIPT = new SharedScript("");

    @Test
    void everyBuiltInMaterialHasSome() {
        assertThat(BuiltInOperator.all())
                .filteredOn(operator -> operator.name().startsWith("materials."))
                .allSatisfy(material -> assertThat(BuiltInOperator.textures(
                                "Object.values(%s.masks)[0]".formatted(material.call(Map.of()))))
                        .hasSize(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bricks(4)", "tiles(3)", "wood({ boards: 4, gap: 0.1 })"})
    void theJointsAreTheLowPlaces(String call) {
        Picture joints = SCRIPT.draw("materials.%s.masks.joints".formatted(call), 96, 96);
        Picture heights = SCRIPT.draw("materials.%s.height".formatted(call), 96, 96);
        double inJoints = joints.map((x, y) -> Picture.grey(joints.red(x, y) * heights.red(x, y)))
                        .mean(0)
                / joints.mean(0);
        assertThat(joints.mean(0)).isBetween(0.02, 0.4);
        assertThat(inJoints).isLessThan(heights.mean(0) - 0.02);
    }
}
