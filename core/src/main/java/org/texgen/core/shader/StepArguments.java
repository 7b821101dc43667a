package org.texgen.core.shader;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.Size;
import org.texgen.core.image.text.Typeface;
import org.texgen.core.lookup.Lookup;
import org.texgen.core.lookup.LookupArguments;
import org.texgen.core.lookup.Tables;
import org.texgen.core.lookup.TextRequest;
import org.texgen.core.lookup.Upload;
import org.texgen.core.operator.Font;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.ParamType;
import org.texgen.core.plan.Step;
import org.texgen.core.signal.Devices;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Str;

/** One pass of a step, as lookups see it. */
record StepArguments(Step step, PassContext context) implements LookupArguments {
    @Override
    public @Nullable Lookup lookup() {
        return step.filter().lookup();
    }

    @Override
    public int seed() {
        return context.numbers(step).seed();
    }

    @Override
    public int pass() {
        return context.pass().index();
    }

    @Override
    public Size size() {
        return context.pass().size();
    }

    @Override
    public Devices devices() {
        return context.moment().devices();
    }

    @Override
    public double number(String name, double otherwise) {
        if (step.filter().lets().containsKey(name)) {
            return context.numbers(step).named(name);
        }
        return context.numbers(step).find(name, ParamType.FLOAT, ParamType.BOOL).orElse(otherwise);
    }

    @Override
    public String option(String name) {
        return context.numbers(step).option(name);
    }

    @Override
    public TextRequest text() {
        Str text = (Str)
                step.value(ofType(ParamType.STRING).findFirst().orElseThrow().name());
        return ofType(ParamType.FONT)
                                .findFirst()
                                .map(param -> step.value(param.name()))
                                .orElse(null)
                        instanceof Font font
                ? new TextRequest(text.text(), font.digest(), font::typeface)
                : new TextRequest(text.text(), Nullish.NULL.digest(), Typeface::builtIn);
    }

    @Override
    public List<Upload> curves() {
        return ofType(ParamType.CURVE).map(this::table).toList();
    }

    /** The table of a gradient or a curve. */
    Upload table(Param param) {
        return Tables.of(step.value(param.name()), context.numbers(step).option(param.mode()), context.moment());
    }

    private Stream<Param> ofType(ParamType type) {
        return step.filter().signature().params().stream().filter(param -> param.type() == type);
    }
}
