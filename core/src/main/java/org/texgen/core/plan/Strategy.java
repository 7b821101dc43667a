package org.texgen.core.plan;

/** What a plan is made for. */
public enum Strategy {
    /** The reference: one draw for each pass of each operator, four channels, and mipmaps after each. */
    PLAIN,
    /** The least work for a graph that does not change. */
    ONCE,
    /** Also keeps the results that spare work after an edit or the move of a knob. */
    LIVE
}
