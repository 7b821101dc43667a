package org.texgen.repl.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.texgen.core.operator.CommonParams;
import org.texgen.core.operator.Palettes;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.Signature;
import org.texgen.repl.console.PipedSession;
import org.texgen.repl.export.HeadlessRunner;
import org.texgen.script.Script;
import org.texgen.script.binding.SignalSignatures;
import org.texgen.script.describe.ApiCatalog;
import org.texgen.script.describe.SketchCatalog;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** All that users may rely on, as one fact a line, so that an addition changes no line that was there. */
final class PublicSurface {
    private static final Pattern REPL_COMMAND = Pattern.compile("(?m)^ *(:\\w+)(.*?)(?:  |$)");

    private final SortedSet<String> facts = new TreeSet<>();

    private PublicSurface() {}

    static SortedSet<String> list() throws InterruptedException, ReflectiveOperationException {
        PublicSurface surface = new PublicSurface();
        surface.addLanguage();
        surface.addSketchNames();
        surface.addCommand(Main.commandLine());
        surface.addReplCommands();
        surface.addOscAddresses();
        surface.addJavaPackage();
        return surface.facts;
    }

    private void addLanguage() {
        try (HeadlessRunner runner = HeadlessRunner.quiet()) {
            runner.read(Duration.ofMinutes(1), script -> {
                new ApiCatalog(script).names().forEach(name -> facts.add("script " + name));
                script.builtInNames().forEach(name -> addSignature(script.builtInSignature(name)));
                return facts;
            });
        }
        SignalSignatures.names().forEach(name -> addSignature(SignalSignatures.get(name)));
        Palettes.names().forEach(name -> facts.add("palette " + name));
    }

    private void addSketchNames() {
        try (Script script = Script.forReference()) {
            SketchCatalog catalog = new SketchCatalog(script.sketch().functions());
            catalog.names()
                    .forEach(name -> facts.add(
                            "sketch " + catalog.find(name).orElseThrow().usage()));
        }
    }

    private void addSignature(Signature signature) {
        for (Param param : signature.params()) {
            // Those that are as on every operator are listed once.
            boolean shared = List.of(CommonParams.SEED, CommonParams.HDR, CommonParams.WRAP, CommonParams.FILTER)
                    .contains(param);
            String head = "script " + (shared ? "*" : signature.name()) + " " + param.name();
            int place = signature.positional().indexOf(param);
            String fallback =
                    param.follows() != null ? param.follows() : param.fallback().describe();
            facts.add(head + ": " + param.type().label() + " = " + fallback);
            if (place >= 0) {
                facts.add(head + " is argument " + (place + 1) + (param.is(Param.Trait.REST) ? " and on" : ""));
            }
            if (param.is(Param.Trait.PER_PIXEL) && !param.isInput()) {
                facts.add(head + " takes a texture");
            }
            // A signal picks an option by its index.
            param.options()
                    .forEach(option ->
                            facts.add(head + " option " + param.options().indexOf(option) + " " + option));
        }
    }

    private void addCommand(CommandLine command) {
        String name = command.getCommandSpec().qualifiedName();
        facts.add(name);
        command.getCommandSpec()
                .positionalParameters()
                .forEach(argument -> facts.add(name + " " + argument.paramLabel()));
        for (OptionSpec option : command.getCommandSpec().options()) {
            String fallback = option.initialValue() instanceof Number number ? " = " + number : "";
            Stream.of(option.names()).forEach(flag -> facts.add(name + " " + flag + fallback));
            if (option.completionCandidates() != null) {
                option.completionCandidates()
                        .forEach(choice -> facts.add(name + " " + option.longestName() + " " + choice));
            }
        }
        command.getSubcommands().values().forEach(this::addCommand);
    }

    private void addReplCommands() throws InterruptedException {
        String listing;
        try (PipedSession repl = new PipedSession()) {
            listing = repl.pipe(":help").out();
        }
        REPL_COMMAND.matcher(listing).results().forEach(command -> {
            facts.add("repl " + command.group(1));
            Pattern.compile("--\\w+")
                    .matcher(command.group(2))
                    .results()
                    .forEach(flag -> facts.add("repl " + command.group(1) + " " + flag.group()));
        });
    }

    private void addOscAddresses() throws ReflectiveOperationException {
        for (Field field :
                Class.forName("org.texgen.repl.devices.osc.OscRouter").getDeclaredFields()) {
            if (Modifier.isStatic(field.getModifiers())
                    && field.trySetAccessible()
                    && field.get(null) instanceof String text
                    && text.startsWith("/")) {
                facts.add("osc " + text);
            }
        }
    }

    private void addJavaPackage() {
        new ClassFileImporter()
                        .withImportOption(file -> file.matches(Pattern.compile(".*/org/texgen/core/[^/]*\\.class")))
                        .importUrl(Signature.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation())
                        .stream()
                        .map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .flatMap(type -> Stream.of(
                                        Stream.of(type.toGenericString()),
                                        Stream.of(type.getInterfaces())
                                                .map(other -> type.getName() + " is a " + other.getName()),
                                        Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                                        Stream.of(type.getFields()).map(Field::toGenericString),
                                        Stream.of(type.getMethods())
                                                .filter(method -> method.getDeclaringClass() == type)
                                                .map(Method::toGenericString))
                                .flatMap(lines -> lines))
                        .forEach(line -> facts.add("java " + line.replace("synchronized ", "")));
    }
}
