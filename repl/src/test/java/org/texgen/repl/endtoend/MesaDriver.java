package org.texgen.repl.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.texgen.core.gl.context.Driver;
import org.texgen.core.gl.context.HeadlessContext;
import org.texgen.testing.TestJvm;

/** The implementations of OpenGL that run without a GPU. The environment picks one, so each needs a process of its own. */
enum MesaDriver {
    LLVMPIPE("llvmpipe .* on 4\\.[5-9] .*", false, "GALLIUM_DRIVER=llvmpipe"),
    LLVMPIPE_AS_GPU("llvmpipe .* on 4\\.[5-9] .*", true, "GALLIUM_DRIVER=llvmpipe"),
    /** The closest to a Mac: it has no compute shaders. */
    SOFTPIPE(
            "softpipe on 4\\.1 .*",
            false,
            "GALLIUM_DRIVER=softpipe",
            "MESA_GL_VERSION_OVERRIDE=4.1",
            "MESA_GLSL_VERSION_OVERRIDE=410"),
    /** OpenGL on Vulkan, here on lavapipe, which calls itself llvmpipe. */
    ZINK("zink .*llvmpipe.* on 4\\.[5-9] .*", true, "GALLIUM_DRIVER=zink");

    /** Those that are compared with llvmpipe. */
    static final List<MesaDriver> OTHERS = List.of(LLVMPIPE_AS_GPU, SOFTPIPE, ZINK);

    /** By a name that is not a software renderer's, texgen takes the path that it takes on real GPUs. */
    private static final String GPU = "GPU";

    private static final Path VULKAN_DRIVERS = Path.of("/usr/share/vulkan/icd.d");

    private final String description;
    private final boolean posesAsGpu;
    private final String settings;

    MesaDriver(String description, boolean posesAsGpu, String... settings) {
        this.description = description;
        this.posesAsGpu = posesAsGpu;
        this.settings = String.join(" ", settings);
    }

    public static void main(String[] arguments) {
        HeadlessContext context = HeadlessContext.open();
        System.out.print(Driver.current().renderer() + " on " + Driver.current().version());
        context.close();
    }

    /** The command that runs a class on this driver. Mesa falls back to another in silence, so this first asks which it gives. */
    List<String> command(Class<?> main) throws IOException, InterruptedException {
        assertIsGivenBy(command(MesaDriver.class, false));
        return command(main, posesAsGpu);
    }

    /** Asked for in the usual way, Zink draws but leaves its window black. */
    static List<String> zinkWithWindow(Class<?> main) throws IOException, InterruptedException {
        List<String> command = ZINK.command(main);
        command.set(command.indexOf(ZINK.settings), "MESA_LOADER_DRIVER_OVERRIDE=zink");
        return command;
    }

    void assertIsGivenBy(List<String> command) throws IOException, InterruptedException {
        Process probe = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(probe.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        probe.waitFor();
        assertThat(said)
                .as("the driver that should be %s; .ci/install-packages installs it", this)
                .containsPattern("(?m)^" + description);
    }

    /** What texgen is to see as the start of the renderer's name. */
    String rendererName() {
        return posesAsGpu ? GPU : description.split(" ", 2)[0];
    }

    List<String> command(Class<?> main, boolean asGpu) throws IOException {
        // These runs compile much and draw little, so LLVM's optimiser would cost more than it saves.
        List<String> command = new ArrayList<>(List.of("env", "LIBGL_ALWAYS_SOFTWARE=1", "GALLIVM_PERF=nopt"));
        command.addAll(List.of(settings.split(" ")));
        if (this == ZINK) {
            command.add("VK_ICD_FILENAMES=" + lavapipe());
        }
        if (asGpu) {
            command.add("force_gl_renderer=" + GPU);
        }
        command.addAll(TestJvm.command(main));
        return command;
    }

    private static String lavapipe() throws IOException {
        assertThat(VULKAN_DRIVERS).as(".ci/install-packages installs lavapipe").isDirectory();
        try (Stream<Path> files = Files.list(VULKAN_DRIVERS)) {
            return String.join(
                    ":",
                    files.map(Path::toString)
                            .filter(file -> file.contains("lvp_icd"))
                            .toList());
        }
    }
}
