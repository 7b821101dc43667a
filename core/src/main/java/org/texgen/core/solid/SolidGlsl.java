package org.texgen.core.solid;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.texgen.core.plan.Step;
import org.texgen.core.shader.Bindings;
import org.texgen.core.shader.Dependency;
import org.texgen.core.shader.Pipeline;
import org.texgen.core.shader.Sampler;
import org.texgen.core.shader.SamplerSource;
import org.texgen.core.signal.Moment;
import org.texgen.core.source.Resources;

/** The GLSL that goes around a solid's own, and the names that solids and their views get. */
public final class SolidGlsl {
    /** The marks are the level of detail, and 1 on a wire. */
    static final Pipeline MESH = new Pipeline.Geometry(
            "#define MESH\n@ vec3 meshOffset;\n@ vec3 meshNormal;\nflat @ vec2 meshMarks;\n", """
            layout(location = 0) in vec3 tg_position;
            layout(location = 1) in vec4 tg_normal;
            layout(location = 2) in vec2 tg_marks;
            void main() {
              gl_Position = project(tg_position, tg_normal, tg_marks);
            }
            """, "tg_uv");

    private static final Map<String, String> TEXTS = new ConcurrentHashMap<>();

    private SolidGlsl() {}

    /** The shader for one of the steps of meshing that do not read the field. */
    public static String connecting(String step) {
        return "#version 430 core\n#define STEP " + step + "\n" + text("job") + text("buffers") + text("connect");
    }

    static Pipeline compute(Step step, int stage) {
        return new Pipeline.Compute(text("job"), main(step, stage));
    }

    /** What follows the solid's own GLSL in the compute shader of a stage. */
    private static String main(Step step, int stage) {
        if (step.filter().kind() == SolidKind.VOLUME) {
            String voxel = step.filter().code().isGrey() ? "vec4(vec3(voxel(tg_p)), 1.0)" : "voxel(tg_p)";
            return text("voxels").replace("TG_VOXEL", voxel);
        }
        boolean sharp = stage > 0 && SolidSettings.of(step, Moment.start()).sharp();
        return (sharp ? "#define TG_SHARP\n" : "")
                + text("buffers")
                + text("field")
                + text(stage == 0 ? "density" : "vertices");
    }

    static void declareInView(Bindings names) {
        Step view = names.step();
        vector(names, "cameraEye", at -> at.camera().eye());
        vector(names, "cameraForward", at -> at.camera().forward());
        vector(names, "cameraRight", at -> at.camera().right());
        vector(names, "cameraUp", at -> at.camera().up());
        vector(names, "toSun", SolidView::sun);
        vector(names, "solidMin", at -> at.bounds().min());
        vector(names, "solidMax", at -> at.bounds().max());
        names.number("float", "solidReach", Dependency.SOLID_VIEW, now -> new SolidView(view, now.moment()).reach());
        names.constant("bool", "endless", Boolean.toString(new SolidView(view, Moment.start()).isEndless()));
    }

    static void declareVolume(Bindings names, String name, Step volume) {
        if (names.isSampled(name)) {
            String sampler = names.sampler(
                    "sampler3D", new Sampler(new SamplerSource.Stored(volume), Sampler.Mode.of(names.step(), false)));
            names.alias(name + "Sampler", sampler);
            names.function("vec4", name, "vec3 tg_p", "textureLod(" + sampler + ", tg_p, 0.0)");
        }
        names.uniform(
                "vec3",
                name + "Size",
                Dependency.SOLID_VIEW,
                now -> numbers(
                        new Vector3d(SolidSettings.of(volume, now.moment()).voxels())));
    }

    private static void vector(Bindings names, String name, Function<SolidView, Vector3dc> value) {
        names.uniform(
                "vec3",
                name,
                Dependency.SOLID_VIEW,
                now -> numbers(value.apply(new SolidView(names.step(), now.moment()))));
    }

    private static double[] numbers(Vector3dc vector) {
        return new double[] {vector.x(), vector.y(), vector.z()};
    }

    private static String text(String name) {
        return TEXTS.computeIfAbsent(name, key -> Resources.text(SolidGlsl.class, key + ".glsl"));
    }
}
