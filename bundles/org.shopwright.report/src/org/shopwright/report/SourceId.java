package org.shopwright.report;

/**
 * Tells one of a shop's files from the others.
 *
 * @param name as its reader knows it: a path as typed, a workspace path, or an editor's URI
 */
public record SourceId(String name) {
  /** Stands for a text that is in no file. */
  public static final SourceId UNNAMED = new SourceId("");
}
