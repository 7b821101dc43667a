package org.texgen.script.binding;

import java.nio.file.Path;
import java.util.List;
import org.texgen.core.foreign.ShaderFile;
import org.texgen.core.graph.Subroutine;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.FilterKind;
import org.texgen.core.operator.FilterReader;
import org.texgen.core.operator.Signature;
import org.texgen.core.operator.SignatureReader;
import org.texgen.core.source.BundledFiles;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Str;
import org.texgen.core.value.Value;
import org.texgen.script.module.CallSite;
import org.texgen.script.module.GlslLocator;
import org.texgen.script.module.Modules;
import org.texgen.script.runtime.Execution;
import org.texgen.script.runtime.JsFunction;
import org.texgen.script.runtime.Realm;
import org.texgen.script.syntax.FunctionAnalysis;

/** The globals that define operators: {@code filter}, {@code loadFilter} and {@code subroutine}. */
final class DefinitionFunctions {
    private final RealmBindings bindings;
    private final Realm realm;

    DefinitionFunctions(RealmBindings bindings) {
        this.bindings = bindings;
        this.realm = bindings.realm();
    }

    Value filter(Value name, Value declaration) {
        CallSite site = site();
        try {
            Filter filter = read(
                    SignatureReader.name(name), category(site), FilterKind.TEXTURE, declaration, declaration, site);
            return define(new Operator.OfFilter(filter), site.module().text().name());
        } catch (UserError e) {
            throw e.within("filter" + (name instanceof Str ? " " + name.describe() : ""));
        }
    }

    /** Reads a declaration, with the GLSL that the script wrote in {@code written}. */
    Filter read(String name, String category, FilterKind kind, Value declaration, Value written, CallSite site) {
        if (!(written instanceof Fields fields && fields.get("glsl") instanceof Str text)) {
            throw new UserError("the declaration must be an object with a string as its 'glsl'");
        }
        String glsl = text.text().replace("\r\n", "\n");
        List<SourceText> texts = bindings.runtime().modules().all().stream()
                .map(Modules.Module::text)
                .toList();
        return new FilterReader(bindings.runtime().files(), site.module().file().resolveSibling(""), category, kind)
                .read(name, declaration, glsl, new GlslLocator(glsl, site, texts));
    }

    Value loadFilter(Value path) {
        if (!(path instanceof Str word)) {
            throw new UserError("loadFilter needs a path, not " + path.describe());
        }
        Path file = SourceFiles.resolve(realm.callerFolder(), word.text());
        ShaderFile shader = ShaderFile.load(bindings.runtime().files(), file);
        Operator.OfFilter operator = new Operator.OfFilter(shader.filter());
        boolean cards = shader.foreign() || bindings.runtime().modules().standsFor(file);
        return define(
                cards ? new Operator.WithStandIns(operator, shader.omissions(), bindings.builtins()) : operator,
                SourceFiles.display(file));
    }

    Value subroutine(Value name, Value declaration, Value body) {
        CallSite site = site();
        try {
            String checkedName = SignatureReader.name(name);
            Path file = site.module().file();
            String fullName = site.module().library() && checkedName.equals(BundledFiles.stem(file))
                    ? Signature.callNameOf(Builtins.nameOf(file))
                    : checkedName;
            Signature signature = SignatureReader.read(fullName, category(site), declaration, realm.assets());
            JsFunction function = JsFunction.of(body, "the third argument must be the body, a function");
            Subroutine subroutine = new Subroutine(
                    signature,
                    new SubroutineBody(realm, fullName, function),
                    !site.module().library() && FunctionAnalysis.changesOuterVariable(function.text()));
            return define(
                    new Operator.OfSubroutine(subroutine), site.module().text().name());
        } catch (UserError e) {
            throw e.within("subroutine" + (name instanceof Str ? " " + name.describe() : ""));
        }
    }

    CallSite site() {
        Execution.current().requireOutsideFunction("a definition");
        return realm.stack().stream()
                .findFirst()
                .orElseThrow(() -> new UserError("operators can be defined only by a script's own text"));
    }

    private static String category(CallSite site) {
        return site.module().library() ? BundledFiles.category(site.module().file()) : Signature.CUSTOM;
    }

    private Operator define(Operator declared, String file) {
        Execution.current().requireOutsideDryRun();
        Operator operator = Move.around(declared, bindings.builtins());
        bindings.define(operator, file);
        return operator;
    }
}
