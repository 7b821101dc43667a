package org.texgen.repl.conformance;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.texgen.core.foreign.ShaderFile;
import org.texgen.core.foreign.TestCard;
import org.texgen.core.graph.Operation;
import org.texgen.core.image.Size;
import org.texgen.core.operator.Arguments;
import org.texgen.core.operator.Assets;
import org.texgen.core.operator.Filter;
import org.texgen.core.plan.Planner;
import org.texgen.core.plan.Scheduling;
import org.texgen.core.plan.Strategy;
import org.texgen.core.shader.ShaderPrinter;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Value;

/** What Jazzer calls: any bytes are either a shader whose GLSL can be written, or are refused at a place. */
public final class ShaderFuzzTarget {
    /** In a folder that does not exist, so that no relative path finds a file. */
    private static final Path FILE = Path.of("nowhere", "fuzz.fs");

    private static final Pattern OUTER_PATH = Pattern.compile("[\"<]\\\\?/|\\.\\.|\\\\u002");

    private ShaderFuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] content) {
        SourceText source = SourceText.decode("fuzz.fs", content);
        // A shader may name any file, and the search is to read none of the machine's.
        if (OUTER_PATH.matcher(source.text()).find()) {
            return;
        }
        ShaderFile shader;
        try {
            shader = ShaderFile.read(new SourceFiles(), FILE, source);
        } catch (UserError e) {
            if (e.location() == null || e.report().isBlank()) {
                throw new AssertionError("a refusal names no place", e);
            }
            return;
        }
        try {
            Filter filter = shader.filter();
            List<Value> passed = shader.omissions()
                    .fill(filter.signature(), List.of(), (name, given) -> TestCard.numbered(0), note -> {});
            Arguments arguments = filter.signature().bind(passed, Assets.NONE);
            Scheduling.checkLimits(filter, arguments);
            ShaderPrinter.text(Planner.plan(new Operation(filter, arguments, null), Size.square(64), Strategy.ONCE));
        } catch (UserError refusedAtTheCall) {
            // The script gives such an error its place.
        }
    }
}
