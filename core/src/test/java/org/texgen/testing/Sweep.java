package org.texgen.testing;

/**
 * The costly tests that run over all operators. Each takes its own fixed quarter of them, unless {@code -Doperators=REGEX}
 * picks some by name, as {@code .ci/test --all} picks all.
 */
public enum Sweep {
    RULES,
    EXACT,
    OTHER_DRIVERS,
    WEB_PAGE;

    public static final String PROPERTY = "operators";

    @SuppressWarnings("EnumOrdinal")
    public boolean takes(String operator) {
        String picked = System.getProperty(PROPERTY, "");
        return picked.isEmpty()
                ? Math.floorMod(operator.hashCode(), values().length) == ordinal()
                : operator.matches(picked);
    }
}
