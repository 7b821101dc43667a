package org.texgen.core.source;

/**
 * A place in a user's text.
 *
 * @param line from 1
 * @param column from 1
 * @param lineText the whole source line, kept because the file may have changed when the error is printed
 */
public record Location(String file, int line, int column, String lineText) {
    private static final int EXCERPT_REACH = 100;

    /** The source line, and under it a caret at the column. A very long line is cut around the column. */
    String excerpt() {
        int at = Math.max(0, Math.min(column - 1, lineText.length()));
        int from = Math.max(0, at - EXCERPT_REACH);
        String shown = lineText.substring(from, Math.min(lineText.length(), at + EXCERPT_REACH));
        String indent = lineText.substring(from, at).replaceAll("[^\\t]", " ");
        return "  " + shown.replaceAll("[\\p{Cntrl}&&[^\\t]]", " ") + "\n  " + indent + "^";
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
