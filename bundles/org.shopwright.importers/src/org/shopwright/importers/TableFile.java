package org.shopwright.importers;

import org.shopwright.importers.options.ImportOptions;
import org.shopwright.report.SourceId;

/** A file to import, with the options that hold for it. */
public final class TableFile {
  private final SourceId id;
  private final byte[] content;
  private final ImportOptions options;

  /** Copies the content. */
  public TableFile(SourceId id, byte[] content, ImportOptions options) {
    this.id = id;
    this.content = content.clone();
    this.options = options;
  }

  SourceId id() {
    return id;
  }

  byte[] content() {
    return content;
  }

  ImportOptions options() {
    return options;
  }
}
