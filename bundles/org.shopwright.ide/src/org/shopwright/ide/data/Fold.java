package org.shopwright.ide.data;

import org.shopwright.language.text.Span;

/** A declaration or comment of several lines, which can be folded to its first. */
public record Fold(Span span, boolean comment) {}
