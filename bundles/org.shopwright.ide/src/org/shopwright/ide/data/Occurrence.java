package org.shopwright.ide.data;

import org.shopwright.language.text.Span;

/** One place where a name stands. */
public record Occurrence(Span span, boolean declaration) {}
