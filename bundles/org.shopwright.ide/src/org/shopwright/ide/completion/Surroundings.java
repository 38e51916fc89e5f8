package org.shopwright.ide.completion;

import org.shopwright.language.Analysis;
import org.shopwright.language.source.SourceProvider;

/**
 * What completion knows of a text's other files.
 *
 * @param recent the analysis of this or an earlier version of the text
 */
public record Surroundings(Analysis recent, SourceProvider files) {}
