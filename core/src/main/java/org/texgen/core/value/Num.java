package org.texgen.core.value;

/** A number that stays the same. */
public record Num(double value) implements Value {
    public static final Num ZERO = new Num(0);
    public static final Num ONE = new Num(1);

    @Override
    public Digest digest() {
        return Digest.of("n").addNumber(value).build();
    }

    @Override
    public String describe() {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }
}
