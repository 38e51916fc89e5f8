package org.shopwright.ui.editor.typing;

import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.NewLine;

/** Indents after Enter, closes an open brace, and outdents a typed closing brace. */
public final class AutoIndent implements IAutoEditStrategy {
  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    if (command.length > 0 || command.text == null) {
      return;
    }
    if (TextUtilities.equals(document.getLegalLineDelimiters(), command.text) >= 0) {
      NewLine line = ShopServices.newLine(document.get(), command.offset, command.text);
      replace(command, line.edit(), line.caret());
    } else if (command.text.equals("}")) {
      ShopServices.closeBrace(document.get(), command.offset)
          .ifPresent(edit -> replace(command, edit, edit.offset() + edit.text().length()));
    }
  }

  private static void replace(DocumentCommand command, Edit edit, int caret) {
    command.offset = edit.offset();
    command.length = edit.length();
    command.text = edit.text();
    command.caretOffset = caret;
    command.shiftsCaret = false;
  }
}
