package org.texgen.core.value;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A list: a pair, a colour, the stops of a gradient. */
public record Tuple(List<Value> items) implements Value {
    private static final int MOST_SHOWN = 8;

    public Tuple {
        items = List.copyOf(items);
    }

    public static Tuple of(Value... items) {
        return new Tuple(List.of(items));
    }

    public static Tuple ofNumbers(double... numbers) {
        return new Tuple(Arrays.stream(numbers).<Value>mapToObj(Num::new).toList());
    }

    public int size() {
        return items.size();
    }

    public Value get(int index) {
        return items.get(index);
    }

    @Override
    public List<Value> parts() {
        return items;
    }

    @Override
    public Value withParts(List<Value> parts) {
        return new Tuple(parts);
    }

    @Override
    public Digest digest() {
        return Digest.of("[]").addAll(items).build();
    }

    @Override
    public String describe() {
        String end = size() > MOST_SHOWN ? ", ...]" : "]";
        return items.stream().limit(MOST_SHOWN).map(Value::describe).collect(Collectors.joining(", ", "[", end));
    }
}
