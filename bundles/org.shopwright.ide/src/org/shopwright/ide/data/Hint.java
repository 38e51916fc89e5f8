package org.shopwright.ide.data;

/** A job's end, to be drawn inside the text at the end of the job's head. */
public record Hint(int offset, String text, boolean late) {}
