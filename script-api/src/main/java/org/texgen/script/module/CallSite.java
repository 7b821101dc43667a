package org.texgen.script.module;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.SourceSection;
import org.jspecify.annotations.Nullable;
import org.texgen.core.source.Location;
import org.texgen.core.source.SourceText;
import org.texgen.script.syntax.JsLexer;
import org.texgen.script.syntax.JsToken;

/** A stretch of a user's JavaScript that was running. */
public record CallSite(Modules.Module module, int start, int end) {
    /** The frames of a stack that lie in known modules, innermost first. */
    public static List<CallSite> of(PolyglotException thrown, Modules modules) {
        List<CallSite> sites = new ArrayList<>();
        for (PolyglotException.StackFrame frame : thrown.getPolyglotStackTrace()) {
            if (frame.isGuestFrame()) {
                of(frame.getSourceLocation(), modules).ifPresent(sites::add);
            }
        }
        return sites;
    }

    public static Optional<CallSite> of(@Nullable SourceSection section, Modules modules) {
        return section == null || !section.isAvailable()
                ? Optional.empty()
                : modules.find(section.getSource())
                        .map(module -> new CallSite(
                                module,
                                Math.max(0, section.getCharIndex() - module.lead()),
                                Math.max(0, section.getCharEndIndex() - module.lead())));
    }

    /** For a call, the place of the name that is called: a chain of methods may have started lines before. */
    public Location location() {
        return module.text().locate(callee().map(name -> start + name.start()).orElse(start));
    }

    public Optional<JsToken> callee() {
        List<JsToken> tokens = JsLexer.code(text());
        int at = tokens.size() - 1;
        if (at < 0 || !tokens.get(at).is(")") || tokens.get(0).is("new")) {
            return Optional.empty();
        }
        do {
            at--;
        } while (at >= 0 && tokens.get(at).depth() > 0);
        return at > 0 && tokens.get(at - 1).isName() ? Optional.of(tokens.get(at - 1)) : Optional.empty();
    }

    /** The keywords of the loops in it. */
    List<CallSite> loops() {
        return JsLexer.code(text()).stream()
                .filter(token -> token.is("while") || token.is("for"))
                .map(token -> new CallSite(module, start + token.start(), start + token.end()))
                .toList();
    }

    public String text() {
        String text = module.text().text();
        return text.substring(Math.min(start, text.length()), Math.min(end, text.length()));
    }

    boolean spans(Location place) {
        SourceText text = module.text();
        return text.name().equals(place.file())
                && text.locate(start).line() <= place.line()
                && place.line() <= text.locate(end).line();
    }
}
