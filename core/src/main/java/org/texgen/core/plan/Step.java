package org.texgen.core.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Operation;
import org.texgen.core.image.Size;
import org.texgen.core.operator.Coercion;
import org.texgen.core.operator.CommonParams;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.Primitives;
import org.texgen.core.source.Location;
import org.texgen.core.value.Alpha;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Num;
import org.texgen.core.value.Texture;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/** A filter at a size, with all its values settled. Within a plan, steps are told apart by identity. */
public final class Step implements PlannedTexture {
    /** One use of a texture by a parameter. {@code here} says that it is read only at the pixel being drawn. */
    public record Read(PlannedTexture texture, boolean here) {}

    /** Whether its result is clamped to 0..1. One that follows its inputs is, until {@link RangeInference} says otherwise. */
    enum Range {
        CLAMPED,
        HDR,
        FOLLOWS_INPUTS
    }

    /** The call that it was made of. Every later form of the step has the same. */
    record Origin(Operation operation, InheritedParams inherited) {}

    private final Filter filter;
    private final Size size;
    private final Range range;
    private final Exactness exactness;
    private final Map<String, Value> values;
    private final Set<String> given;
    private final @Nullable Location site;
    private final @Nullable Origin origin;
    private final List<Read> reads = new ArrayList<>();
    private final Digest digest;
    private final boolean moves;
    private final int depth;
    private final boolean grey;
    private final Alpha alpha;
    private @Nullable Draw withoutPasses;

    Step(
            Filter filter,
            Size size,
            Range range,
            Exactness exactness,
            Map<String, Value> values,
            Set<String> given,
            @Nullable Location site,
            @Nullable Origin origin) {
        this.filter = filter;
        this.size = size;
        this.range = range;
        this.exactness = exactness;
        this.values = values;
        if (filter.signature().takes(CommonParams.HDR)) {
            values.put("hdr", isHdr() ? Num.ONE : Num.ZERO);
        }
        this.given = given;
        this.site = site;
        this.origin = origin;
        for (Param param : filter.signature().params()) {
            Set<PlannedTexture> textures = new LinkedHashSet<>();
            Texture.forEach(requireNonNull(values.get(param.name())), PlannedTexture.class, textures::add);
            textures.forEach(texture -> reads.add(new Read(texture, filter.readsOnlyHere(param))));
        }
        digest = Digest.of("step")
                .add(filter.digest())
                .add(size.width())
                .add(size.height())
                .add(isHdr())
                .add(exactness.samples())
                .add(exactness.composed())
                .add(exactness.storedBecause() != null)
                .addAll(values.values())
                .build();
        moves = filter.isAnimated() || values.values().stream().anyMatch(Value::moves);
        depth = 1 + inputs().stream().mapToInt(input -> input.depth).max().orElse(0);
        grey = GreyAnalysis.of(this);
        alpha = grey ? Alpha.OPAQUE : filter.alpha().of(this::value);
    }

    /** A step of one of the {@link Primitives}, whose first parameter gets {@code value}. */
    static Step primitive(Filter filter, Value value, Size size, Range range) {
        Map<String, Value> values = new LinkedHashMap<>();
        filter.signature().params().forEach(param -> values.put(param.name(), values.isEmpty() ? value : Num.ZERO));
        return new Step(filter, size, range, Exactness.NONE, values, Set.of(), null, null);
    }

    /** The step with each of its values changed; this very one when none changes. */
    Step mapValues(BiFunction<Param, Value, Value> change) {
        Map<String, Value> changed = null;
        for (Param param : filter.signature().params()) {
            Value before = value(param.name());
            Value after = change.apply(param, before);
            if (after != before) {
                changed = changed == null ? new LinkedHashMap<>(values) : changed;
                changed.put(param.name(), after);
            }
        }
        return changed == null ? this : new Step(filter, size, range, exactness, changed, given, site, origin);
    }

    Step asHdr() {
        return new Step(filter, size, Range.HDR, exactness, new LinkedHashMap<>(values), given, site, origin);
    }

    Step with(Exactness other) {
        return new Step(filter, size, range, other, new LinkedHashMap<>(values), given, site, origin);
    }

    /** Null for one that the planner has added. */
    @Nullable
    Origin origin() {
        return origin;
    }

    Exactness exactness() {
        return exactness;
    }

    /** Whether its readers evaluate it in their own shaders, wherever they read it. */
    public boolean isComposed() {
        return exactness.composed();
    }

    Range range() {
        return range;
    }

    boolean isConstant() {
        return filter.equals(Primitives.CONSTANT);
    }

    /** The draw for when it has no pass: a copy of its first input, or zeros. Always the same, since shaders are kept by draw. */
    public synchronized Draw withoutPasses() {
        if (withoutPasses == null) {
            Param first = filter.signature().params().get(0);
            Value result = first.isInput() ? value(first.name()) : Tuple.ofNumbers(0, 0, 0, 0);
            withoutPasses = Draw.of(primitive(Primitives.COPY, result, size, range));
        }
        return withoutPasses;
    }

    public Filter filter() {
        return filter;
    }

    /** A parameter's value as {@link Coercion} forms it, with textures in the place of nodes. */
    public Value value(String param) {
        return requireNonNull(values.get(param), param);
    }

    Collection<Value> values() {
        return values.values();
    }

    /** Whether the call passed the parameter. */
    public boolean wasGiven(String param) {
        return given.contains(param);
    }

    /** The option that a common enum has. It is the first where the filter declares its own of that name. */
    public String option(Param common) {
        return common.options().get(optionIndex(common));
    }

    /** The index of that option. */
    public int optionIndex(Param common) {
        return filter.signature().takes(common) ? (int) ((Num) value(common.name())).value() : 0;
    }

    /** The line to blame for what goes wrong while drawing, if one is known. */
    public @Nullable Location site() {
        return site;
    }

    public List<Read> reads() {
        return Collections.unmodifiableList(reads);
    }

    /** The steps that it reads. */
    public List<Step> inputs() {
        return among(reads.stream().map(Read::texture).toList());
    }

    /** Those of the textures that are steps, each once. */
    public static List<Step> among(Collection<PlannedTexture> textures) {
        return textures.stream()
                .filter(Step.class::isInstance)
                .map(Step.class::cast)
                .distinct()
                .toList();
    }

    /** The length of the longest chain of steps that ends here. */
    int depth() {
        return depth;
    }

    @Override
    public Size size() {
        return size;
    }

    @Override
    public boolean isHdr() {
        return range == Range.HDR;
    }

    @Override
    public boolean isGrey() {
        return grey;
    }

    @Override
    public Alpha alpha() {
        return alpha;
    }

    @Override
    public boolean moves() {
        return moves;
    }

    @Override
    public Digest digest() {
        return digest;
    }
}
