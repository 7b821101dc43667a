package org.texgen.repl.cli;

import java.util.List;
import org.texgen.core.gl.context.Driver;
import org.texgen.core.gl.context.GlfwContext;
import org.texgen.core.gl.context.HeadlessContext;
import org.texgen.core.gl.context.NoOpenGlException;
import org.texgen.core.source.UserError;
import org.texgen.repl.devices.DeviceHub;
import org.texgen.repl.export.VideoEncoder;
import org.texgen.repl.live.job.Job;
import org.texgen.repl.selftest.Outcome;
import org.texgen.repl.selftest.SelfTest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "doctor", description = "Tell what the graphics driver and the devices can do.")
final class DoctorCommand extends Subcommand {
    @Option(
            names = "--test",
            description =
                    "Also draw every operator, and compare the pictures with references. Exits with 1 if any fails.")
    private boolean test;

    @Override
    void run() {
        describeSystem();
        if (test) {
            testDriver();
        } else {
            describeDriver();
        }
    }

    private void describeSystem() {
        out().println(Version.line());
        row("Java", Runtime.version() + ", " + System.getProperty("java.vendor"));
        row(
                "System",
                System.getProperty("os.name") + " " + System.getProperty("os.version") + ", "
                        + System.getProperty("os.arch"));
        row("Window", window());
        row("Video", VideoEncoder.version().orElse("none: ffmpeg is not on the PATH"));
        row("MIDI inputs", listed(DeviceHub.midiInputs()));
        row("Audio inputs", listed(DeviceHub.audioInputs()));
    }

    private void describeDriver() {
        try (HeadlessContext context = HeadlessContext.open()) {
            context.makeCurrent();
            Driver driver = Driver.current();
            row("OpenGL", driver.version());
            row("Renderer", driver.renderer() + ", " + driver.vendor());
            row("GPU", driver.drawsInSoftware() ? "none: the driver draws in software, which is slower" : "yes");
            row("Longest side", driver.longestSide() + " pixels");
            row("Samplers", driver.samplers() + " for each shader");
            row("Compute", driver.hasComputeShaders() ? "yes" : "no");
        }
    }

    private void testDriver() {
        try {
            describeDriver();
        } catch (NoOpenGlException none) {
            row("OpenGL", "none: " + none.getMessage());
            throw UserError.causedBy("the test failed: there is no OpenGL to draw with", none);
        }
        // A driver may crash the process.
        out().flush();
        SelfTestReport report;
        try (FrameProgressBar bar = new FrameProgressBar(err(), new Job())) {
            report = new SelfTestReport(SelfTest.runAll(bar::show));
        }
        row("Test", report.summary());
        report.details().forEach(out()::println);
        if (!report.with(Outcome.Status.FAILED).isEmpty()) {
            out().flush();
            throw new UserError("the test failed; please put this page into a bug report");
        }
    }

    private static String window() {
        try (GlfwContext context = GlfwContext.create(1, 1, "", () -> {})) {
            context.makeCurrent();
            return "yes, on " + Driver.current().renderer();
        } catch (NoOpenGlException refused) {
            return "none: " + GlfwContext.whyNoDisplay().orElse("the display offers no OpenGL 4.1");
        }
    }

    private static String listed(List<String> names) {
        return names.isEmpty() ? "none" : String.join("; ", names);
    }

    private void row(String topic, String finding) {
        out().printf("  %-14s%s%n", topic, finding);
    }
}
