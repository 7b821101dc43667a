package org.texgen.script.module;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.io.IOAccess;
import org.graalvm.polyglot.proxy.ProxyExecutable;

/** Makes JavaScript contexts that reach nothing of the machine but the modules that they are handed. */
public final class Sandbox {
    /** Shared, so that parsed library code outlives a load. */
    private static final Engine ENGINE = Engine.newBuilder("js")
            .option("engine.WarnInterpreterOnly", "false")
            .allowExperimentalOptions(true)
            .option("engine.CloseOnGCFailureAction", "Ignore")
            .logHandler(OutputStream.nullOutputStream())
            .in(InputStream.nullInputStream())
            .build();

    private static final Map<String, String> OPTIONS = Map.of(
            "js.esm-eval-returns-exports", "true",
            "js.esm-bare-specifier-relative-lookup", "true",
            "js.unhandled-rejections", "handler",
            "js.stack-trace-limit", "64",
            "js.console", "false",
            "js.print", "false",
            "js.load", "false",
            "js.java-package-globals", "false",
            "js.polyglot-builtin", "false",
            "js.global-arguments", "false");

    private Sandbox() {}

    /** Loading this class does the work. */
    public static void ensureStarted() {}

    public static Context open(Modules modules, ProxyExecutable onRejection) {
        Context context = Context.newBuilder("js")
                .engine(ENGINE)
                .allowExperimentalOptions(true)
                .options(OPTIONS)
                .allowHostAccess(HostAccess.NONE)
                .allowIO(IOAccess.newBuilder()
                        .fileSystem(new ModuleFileSystem(modules))
                        .build())
                .build();
        org.graalvm.polyglot.Value globals = context.getBindings("js");
        globals.getMember("Graal").invokeMember("setUnhandledPromiseRejectionHandler", onRejection);
        globals.removeMember("Graal");
        return context;
    }
}
