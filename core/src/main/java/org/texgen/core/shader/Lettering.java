package org.texgen.core.shader;

import java.util.List;
import java.util.function.BiFunction;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.text.Typeface;
import org.texgen.core.operator.Font;
import org.texgen.core.operator.ParamType;
import org.texgen.core.plan.Step;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Nothing;
import org.texgen.core.value.Value;
import org.texgen.core.value.Word;

/** What a filter with a text lookup is to write: its first string, in its first font. */
record Lettering(Value text, Value font) {
    static Lettering of(Step step) {
        return new Lettering(first(step, ParamType.STRING), first(step, ParamType.FONT));
    }

    private static Value first(Step step, ParamType type) {
        return step.filter().signature().params().stream()
                .filter(param -> param.type() == type)
                .map(param -> step.value(param.name()))
                .findFirst()
                .orElse(Nothing.NULL);
    }

    /** {@code layout} is all else that the pixels depend on. */
    Feed.Upload upload(List<?> layout, BiFunction<Typeface, String, Pixels> rasterise) {
        Digest digest = Digest.of("lettering")
                .addAll(List.of(text, font))
                .add(layout.toString())
                .build();
        return new Feed.Upload(
                digest,
                () -> rasterise.apply(
                        font instanceof Font own ? own.typeface() : Typeface.builtIn(), ((Word) text).text()));
    }
}
