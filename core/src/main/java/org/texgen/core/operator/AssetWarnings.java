package org.texgen.core.operator;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.texgen.core.image.text.Typeface;
import org.texgen.core.lookup.Lookup;
import org.texgen.core.value.Str;

/** Finds the calls whose image or font will probably not give the picture that was meant. */
public final class AssetWarnings {
    private static final int MOST_CHARACTERS_NAMED = 8;

    private AssetWarnings() {}

    public static void check(Filter filter, Arguments arguments, Consumer<String> warnings) {
        unstatedAlpha(filter, arguments)
                .or(() -> missingGlyphs(filter, arguments))
                .ifPresent(warning -> warnings.accept(filter.name() + ": " + warning));
        for (Param param : filter.signature().params()) {
            if (param.type().isFile() && arguments.get(param.name()) instanceof Asset asset) {
                asset.notes().forEach(note -> warnings.accept(filter.name() + ": " + asset.describe() + " " + note));
            }
        }
    }

    private static Optional<String> unstatedAlpha(Filter filter, Arguments arguments) {
        if (filter.name().equals("image")
                && filter.signature().isBuiltIn()
                && !arguments.given().containsKey("alpha")
                && arguments.get("path") instanceof Bitmap image
                && image.mayBePremultiplied()) {
            return Optional.of(image.describe() + " has partial alpha, which is read as straight, though OpenEXR is"
                    + " premultiplied by convention; pass { alpha: 'premultiplied' } or { alpha: 'straight' }");
        }
        return Optional.empty();
    }

    private static Optional<String> missingGlyphs(Filter filter, Arguments arguments) {
        if (!filter.lookupNeeds(Lookup.Need.TEXT)) {
            return Optional.empty();
        }
        Optional<String> parameter = first(filter, ParamType.FONT);
        Font own = parameter.map(arguments::get).orElse(null) instanceof Font font ? font : null;
        String text =
                first(filter, ParamType.STRING).map(arguments::get).orElse(null) instanceof Str word ? word.text() : "";
        List<Integer> missing = (own == null ? Typeface.builtIn() : own.typeface()).missingCharacters(text);
        if (missing.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of((own == null ? "the built-in font" : "the font " + own.describe()) + " has no glyph for "
                + list(missing) + "; "
                + parameter
                        .map(name -> "pass another font file as the '" + name + "' parameter")
                        .orElse("declare a parameter of type 'font' to pass another"));
    }

    private static Optional<String> first(Filter filter, ParamType type) {
        return filter.signature().params().stream()
                .filter(param -> param.type() == type)
                .map(Param::name)
                .findFirst();
    }

    private static String list(List<Integer> characters) {
        int unnamed = characters.size() - MOST_CHARACTERS_NAMED;
        return characters.stream()
                .limit(MOST_CHARACTERS_NAMED)
                .map(AssetWarnings::name)
                .collect(Collectors.joining(", ", "", unnamed > 0 ? " and " + unnamed + " more" : ""));
    }

    /** A control character would act on the terminal, so it gets only its number. */
    private static String name(int character) {
        String number = String.format("U+%04X", character);
        return Character.isISOControl(character) || Character.getType(character) == Character.SURROGATE
                ? number
                : "'" + Character.toString(character) + "' (" + number + ")";
    }
}
