package org.texgen.testing;

/**
 * The costly tests that run over all operators or examples. Each takes a fixed quarter of them, unless {@code -Doperators=REGEX}
 * picks some by name, as {@code .ci/test --all} picks all.
 */
public enum Sweep {
    RULES,
    EXACT,
    OTHER_DRIVERS,
    WEB_PAGE,
    LONG_SHOW,
    PLAIN_GALLERY;

    public static final String PROPERTY = "operators";
    private static final int PARTS = 4;

    @SuppressWarnings("EnumOrdinal")
    public boolean takes(String operator) {
        String picked = System.getProperty(PROPERTY, "");
        return picked.isEmpty()
                ? Math.floorMod(operator.hashCode(), PARTS) == ordinal() % PARTS
                : operator.matches(picked);
    }
}
