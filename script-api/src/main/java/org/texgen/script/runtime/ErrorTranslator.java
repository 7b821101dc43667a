package org.texgen.script.runtime;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;
import org.texgen.script.module.CallSite;
import org.texgen.script.module.ErrorLocator;
import org.texgen.script.module.Modules;
import org.texgen.script.syntax.JsLexer;
import org.texgen.script.syntax.JsToken;

/** Turns whatever a realm throws into an error at the user's line, with the nearest valid name and the chain of calls. */
final class ErrorTranslator {
    private static final Pattern UNDECLARED = Pattern.compile("ReferenceError: (\\S+) is not defined");
    private static final Pattern SYNTAX = Pattern.compile("SyntaxError: (?:.*?:\\d+:\\d+ )?(.*)");
    private static final String TOO_DEEP = "calls are nested too deeply; does the recursion end?";
    private static final String TOO_LARGE = "the script asks for more memory than there is";

    private final Realm realm;

    /** The last property that a proxy lacked, with what to say of it. JavaScript just gives undefined for it, and fails later. */
    private Map.@Nullable Entry<String, Supplier<String>> lastMissing;

    ErrorTranslator(Realm realm) {
        this.realm = realm;
    }

    void noteMissing(String name, Supplier<String> message) {
        // The language itself asks for these.
        if (!Set.of("then", "toJSON", "constructor").contains(name)) {
            lastMissing = Map.entry(name, message);
        }
    }

    /** A fault of texgen or of the machine comes back as it is. */
    RuntimeException translate(Throwable thrown, Execution execution) {
        Modules modules = realm.runtime().modules();
        ErrorLocator locator = new ErrorLocator(modules);
        List<CallSite> stack = List.of();
        Throwable cause = thrown;
        if (thrown instanceof PolyglotException guest) {
            stack = CallSite.of(guest, modules);
            if (guest.isSyntaxError() || stack.isEmpty()) {
                stack = CallSite.of(guest.getSourceLocation(), modules)
                        .map(List::of)
                        .orElse(stack);
            }
            cause = guest.isHostException() ? guest.asHostException() : guest;
        }
        cause = modules.refusalIn(String.valueOf(cause.getMessage()))
                .map(Throwable.class::cast)
                .orElse(cause);
        UserError error;
        if (execution.isStopped()) {
            stack = locator.stoppedAt(stack, thrown instanceof PolyglotException);
            error = new UserError(
                    execution.stopReason().orElseThrow(), cause instanceof UserError inner ? inner.location() : null);
        } else if (cause instanceof UserError known) {
            error = new UserError(
                    known.getMessage() + undefinedHint(known.getMessage(), stack),
                    known.location(),
                    known.trail(),
                    known.getCause());
        } else if (cause instanceof StackOverflowError || cause instanceof OutOfMemoryError) {
            error = new UserError(cause instanceof StackOverflowError ? TOO_DEEP : TOO_LARGE);
        } else if (cause instanceof PolyglotException guest
                && (!guest.isInternalError() || guest.isResourceExhausted())) {
            error = UserError.causedBy(message(guest, stack), guest);
        } else {
            return cause instanceof RuntimeException fault ? fault : new IllegalStateException(cause);
        }
        lastMissing = null;
        return locator.place(error, stack);
    }

    private String message(PolyglotException guest, List<CallSite> stack) {
        String message = String.valueOf(guest.getMessage());
        if (message.contains("Maximum call stack size exceeded")) {
            return TOO_DEEP;
        }
        if (guest.isResourceExhausted()) {
            return message.contains("Stack") ? TOO_DEEP : TOO_LARGE;
        }
        Matcher syntax = SYNTAX.matcher(message);
        if (guest.isSyntaxError() && syntax.lookingAt()) {
            return "syntax error: "
                    + syntax.group(1).replace("but found error", "but found a character that is not JavaScript")
                    + stack.stream()
                            .findFirst()
                            .map(site -> ErrorHints.at(site.location()))
                            .orElse("");
        }
        Matcher undeclared = UNDECLARED.matcher(message);
        if (undeclared.matches()) {
            String name = undeclared.group(1);
            Optional<UserError> assignment = stack.stream()
                    .findFirst()
                    .flatMap(site ->
                            ErrorHints.assignmentAsArgument(site.module().text(), realm.bindings()::signatureNamed))
                    .filter(error -> error.getMessage().contains("'" + name + "'"));
            String advice = realm.runtime().adoptedDeclares(name)
                    ? "; the REPL sees only what the script exports"
                    : realm.bindings().hintForUnknown(name);
            return assignment
                    .map(UserError::getMessage)
                    .orElse("'" + name + "' is not defined"
                            + (advice.isEmpty() ? NameHints.suggestion(name, namesAround(stack, name)) : advice));
        }
        if (message.contains("org.texgen.") && message.endsWith("Message not supported.")) {
            return uncallable(message, stack);
        }
        Map.Entry<String, Supplier<String>> miss = lastMissing;
        if (miss != null
                && message.startsWith("TypeError")
                && message.contains(miss.getKey())
                && isAt(miss.getKey(), stack)) {
            return miss.getValue().get();
        }
        if (guest.getGuestObject() != null && !guest.getGuestObject().hasMembers()) {
            return "the script throws " + ValueFormatter.of(guest.getGuestObject());
        }
        return message.replaceFirst("^Error: ", "") + undefinedHint(message, stack);
    }

    /** GraalJS's own message names a Java class, and takes a missing method and one that is no function alike. */
    private String uncallable(String message, List<CallSite> stack) {
        Optional<String> name =
                stack.stream().findFirst().flatMap(CallSite::callee).map(JsToken::text);
        if (message.contains("instantiate")) {
            return "this is no class; leave 'new' out";
        }
        return name.map(found -> "'" + found + "' is not a function"
                        + (realm.bindings().hintForUnknown(found).isEmpty()
                                ? "; use it without ()"
                                : realm.bindings().hintForUnknown(found)))
                .orElse("this is not a function; is a dot or a comma missing before the bracket?");
    }

    Optional<UserError> missingMemberAtEnd(SourceText entry) {
        Map.Entry<String, Supplier<String>> miss = lastMissing;
        lastMissing = null;
        List<JsToken> tokens = JsLexer.code(entry.text());
        int last = tokens.size() - 1;
        return miss != null
                        && last > 0
                        && tokens.get(last).is(miss.getKey())
                        && tokens.get(last - 1).is(".")
                ? Optional.of(new UserError(
                        miss.getValue().get(), entry.locate(tokens.get(last).start())))
                : Optional.empty();
    }

    private String undefinedHint(String message, List<CallSite> stack) {
        Map.Entry<String, Supplier<String>> miss = lastMissing;
        return miss != null && message.contains("undefined") && isAt(miss.getKey(), stack)
                ? ": " + miss.getValue().get()
                : "";
    }

    private static boolean isAt(String name, List<CallSite> stack) {
        return stack.stream().limit(1).anyMatch(site -> site.text().contains(name));
    }

    private Set<String> namesAround(List<CallSite> stack, String unknown) {
        Set<String> names = new HashSet<>(realm.globalNames());
        names.addAll(List.of("Math", "Array", "Object", "JSON"));
        stack.stream().limit(1).forEach(site -> {
            List<JsToken> tokens = JsLexer.code(site.module().text().text());
            IntStream.range(1, tokens.size())
                    .filter(i -> tokens.get(i).isName()
                            && Set.of("const", "let", "var", "function", "{", ",")
                                    .contains(tokens.get(i - 1).text()))
                    .forEach(i -> names.add(tokens.get(i).text()));
        });
        names.remove(unknown);
        return names;
    }
}
