package org.texgen.script.module;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.graalvm.polyglot.Source;
import org.jspecify.annotations.Nullable;
import org.texgen.core.foreign.ShaderFile;
import org.texgen.core.source.BundledFiles;
import org.texgen.core.source.Location;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;
import org.texgen.script.syntax.JsToken;
import org.texgen.script.syntax.ModuleSyntax;

/**
 * The JavaScript texts of one script, under the paths by which its contexts know them. Such a path may start with a
 * made-up folder: one for the built-in library, which may lie in a jar, or one that makes a changed file a new module.
 */
public final class Modules {
    private static final String MODULE = "application/javascript+module";
    private static final Path ROOT = requireNonNull(Path.of("").toAbsolutePath().getRoot());
    private static final String LIBRARY = "@texgen-library";
    private static final String EDITION = "@texgen-edition-";
    private static final String JSON = "@texgen.json";
    private static final Pattern IMPORTABLE = Pattern.compile("(?i).*\\.(js|mjs|json)");

    /** Holding the sources keeps their parsed code in the engine. */
    private static final Map<Path, Source> LIBRARY_SOURCES = new ConcurrentHashMap<>();

    /**
     * One text.
     *
     * @param file where it lies, or for an entry of the REPL a name in the working directory
     * @param main whether it is the script itself or an entry, not an import
     * @param lead how many characters of generated code the context sees before the text
     */
    public record Module(SourceText text, Path file, boolean main, boolean library, int lead) {
        Module(SourceText text, Path file, boolean main, boolean library) {
            this(text, file, main, library, 0);
        }
    }

    private final SourceFiles files;
    private final Map<String, Module> byName = Collections.synchronizedMap(new LinkedHashMap<>());
    private final SourceFiles imported = new SourceFiles();
    private @Nullable UserError refusal;
    private @Nullable ShaderScript shader;
    private int entries;
    private int edition;

    public Modules(SourceFiles files) {
        this.files = files;
    }

    public static Path libraryFolder() {
        return BundledFiles.folder(Modules.class, "scripts/lib").normalize();
    }

    public Source main(Path file, byte[] content) {
        SourceText text = SourceFiles.text(file, content);
        if (ShaderFile.isShader(file, text)) {
            shader = new ShaderScript(file, text);
            text = shader.text();
        }
        byName.put(file.toString(), new Module(text, file, true, false));
        return module(file, text.text(), false);
    }

    /** Whether the main file is this shader, and no script. */
    public boolean standsFor(Path file) {
        return shader != null && shader.file().equals(file.normalize());
    }

    /** An error of the load, as the user is to see it. */
    public UserError relocateToShader(UserError error) {
        return shader == null ? error : shader.relocate(error);
    }

    public Source library(Path file) {
        Path known =
                ROOT.resolve(LIBRARY).resolve(BundledFiles.category(file)).resolve(String.valueOf(file.getFileName()));
        String text = read(known);
        return LIBRARY_SOURCES.compute(
                known,
                (key, old) -> old != null && text.contentEquals(old.getCharacters()) ? old : module(known, text, true));
    }

    /** A classic script that has the offsets of {@code typed}. */
    public Source entry(String code, SourceText typed) {
        String name = "entry-" + ++entries;
        byName.put(name, new Module(typed, Path.of(name).toAbsolutePath(), true, false));
        return Source.newBuilder("js", code, name).cached(false).buildLiteral();
    }

    /** A classic script that has a module's text inside generated code. */
    public Source wrapped(Module module, String code) {
        String name = "wrapped-" + ++entries;
        byName.put(name, module);
        return Source.newBuilder("js", code, name).cached(false).buildLiteral();
    }

    /** The imports of an entry. Once an imported file has changed, they get all files anew. */
    public Source entryImports(String code, SourceText typed) {
        edition += new SourceFiles().unchanged(imported.read()) ? 0 : 1;
        Path file = Path.of("entry-" + ++entries + ".js").toAbsolutePath();
        Path known = ROOT.resolve(EDITION + edition).resolve(ROOT.relativize(file));
        byName.put(known.toString(), new Module(typed, file, true, false));
        return module(known, code, false);
    }

    private static Source module(Path known, String text, boolean cached) {
        return Source.newBuilder("js", known.toFile())
                .content(text)
                .mimeType(MODULE)
                .cached(cached)
                .buildLiteral();
    }

    /** The error for an import of something that is no file. */
    UserError refuse(URI uri) {
        Location place = all().stream()
                .flatMap(module -> new ModuleSyntax(module.text.text())
                        .specifiers().stream()
                                .filter(specifier -> specifier.content().equals(uri.toString()))
                                .map(specifier -> module.text.locate(specifier.start())))
                .findFirst()
                .orElse(null);
        refusal =
                new UserError("cannot import " + uri + ": a script imports only files, by their relative paths", place);
        return refusal;
    }

    /** The failed import that a message tells of. The context passes on only the text of such an error. */
    public Optional<UserError> refusalIn(String message) {
        return Optional.ofNullable(refusal).filter(error -> message.contains(error.getMessage()));
    }

    /** The text for a path that a context imports. */
    String read(Path known) {
        Path file = fileOf(known);
        try {
            if (!IMPORTABLE.matcher(file.toString()).matches()) {
                throw new UserError("cannot import " + SourceFiles.display(file)
                        + ": give the file's whole name, which ends in .js, .mjs or .json");
            }
            SourceText text = imported.text(file);
            byName.putIfAbsent(known.toString(), new Module(text, file, false, isLibrary(known)));
            return text.text();
        } catch (UserError e) {
            List<Location> importers = importChain(file);
            refusal = importers.isEmpty()
                    ? e
                    : new UserError(
                            e.getMessage(), importers.get(0), importTrail(importers.subList(1, importers.size())), e);
            throw refusal;
        } finally {
            files.adopt(imported);
        }
    }

    private static boolean isLibrary(Path known) {
        return known.startsWith(ROOT.resolve(LIBRARY));
    }

    /** The path by which a context knows an imported file. It tells JSON by the ending, and only in lower case. */
    static Path known(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.toLowerCase(Locale.ROOT).endsWith(".json") && !name.endsWith(".json")
                ? file.resolveSibling(name + JSON)
                : file;
    }

    private static Path fileOf(Path known) {
        String name = String.valueOf(known.getFileName());
        if (name.endsWith(JSON)) {
            return fileOf(known.resolveSibling(name.substring(0, name.length() - JSON.length())));
        }
        if (known.getNameCount() < 2
                || !(isLibrary(known) || known.getName(0).toString().startsWith(EDITION))) {
            return known;
        }
        return (isLibrary(known) ? libraryFolder() : ROOT)
                .resolve(known.subpath(1, known.getNameCount()).toString());
    }

    Optional<Module> find(Source source) {
        return Optional.ofNullable(byName.get(source.getPath() != null ? source.getPath() : source.getName()));
    }

    public List<Module> all() {
        synchronized (byName) {
            return List.copyOf(byName.values());
        }
    }

    /** The first text that was run. A compact graph has none. */
    public String mainText() {
        return all().stream()
                .findFirst()
                .filter(Module::main)
                .map(main -> main.text.text())
                .orElse("");
    }

    /** Whether the user's code is all in the main file or in entries. */
    public boolean hasNoImports() {
        return all().stream().allMatch(module -> module.main || module.library);
    }

    /** The imports that lead to a file: the one that names it, and so on back to the main file. */
    List<Location> importChain(Path file) {
        List<Location> chain = new ArrayList<>();
        List<Module> candidates = new ArrayList<>(all());
        Collections.reverse(candidates);
        Path wanted = file;
        // A module is read after its importer, so one pass backwards meets the whole chain.
        for (Module module : candidates) {
            for (JsToken specifier : new ModuleSyntax(module.text.text()).specifiers()) {
                if (leadsTo(module, specifier.content(), wanted)) {
                    chain.add(module.text.locate(specifier.start()));
                    wanted = module.file;
                    break;
                }
            }
        }
        return chain;
    }

    private static boolean leadsTo(Module importer, String specifier, Path file) {
        try {
            return importer.file.resolveSibling(specifier).normalize().equals(file);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    static List<String> importTrail(List<Location> chain) {
        return chain.stream().map(place -> "imported from " + place).toList();
    }
}
