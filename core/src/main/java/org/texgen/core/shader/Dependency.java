package org.texgen.core.shader;

/** What the value of a uniform follows from, for an exported shader that has to work it out itself. */
public enum Dependency {
    /** The step's parameter of the uniform's name. */
    PARAMETER,
    /** The filter's formula of the uniform's name. */
    LET,
    /** The step's seed and the pass's index. */
    SEED,
    /** The pass's place among the step's passes. */
    PASS,
    /** It is the size of the picture. */
    PICTURE_SIZE,
    /** It is the size of one of the picture's pixels, in uv. */
    PIXEL_SIZE,
    /** It is the size of a texture that is read as an image. */
    IMAGE_SIZE,
    /** The camera and the bounds of a solid's view. */
    SOLID_VIEW,
    TIME,
    TIME_DELTA,
    FRAME,
    DATE,
    MOUSE,
    DRAG
}
