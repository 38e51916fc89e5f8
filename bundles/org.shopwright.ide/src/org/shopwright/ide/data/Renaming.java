package org.shopwright.ide.data;

import java.util.List;

/** A name with all of its places, ready for one new name after another to be tried. */
public interface Renaming {
  /** The edits of each {@code .shop} file, with quotes where the new name needs them. */
  List<FileEdit> to(String newName) throws RenameException;
}
