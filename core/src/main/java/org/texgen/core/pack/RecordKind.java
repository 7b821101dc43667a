package org.texgen.core.pack;

/** The kinds of record. Files store their ordinals, so new ones go at the end. */
enum RecordKind {
    END,
    BUILT_IN_OPERATION,
    CUSTOM_OPERATION,
    CONSTANT,
    FILTER,
    LABEL,
    LABELLED,
    SIZED,
    CALL,
    OUTPUT,
    PASSED,
    LOOP,
    PREVIOUS,
    FEEDBACK,
    COMPUTED,
    SMOOTHED,
    KNOB,
    DEVICE,
    IMAGE,
    FONT,
    EXACT,
    FEEDBACK_GROUP,
    LUT,
    INNER_SIZE;

    /** The first version of the format that has it. */
    int version() {
        return switch (this) {
            case EXACT -> 2;
            case FEEDBACK_GROUP, LUT, INNER_SIZE -> 3;
            default -> 1;
        };
    }
}
