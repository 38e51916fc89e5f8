package org.shopwright.ide.data;

import org.shopwright.language.text.Span;

/**
 * A name that can be renamed.
 *
 * @param span where it stands under the caret, with any quotes
 * @param name the name without quotes
 * @param kind a noun for a dialog, such as "machine"
 */
public record RenameTarget(Span span, String name, String kind) {}
