package org.shopwright.ide.data;

/** A stretch of text that gets a colour. */
public record Token(int offset, int length, TokenCategory kind) {}
