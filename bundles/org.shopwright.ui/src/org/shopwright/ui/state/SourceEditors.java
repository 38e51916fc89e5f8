package org.shopwright.ui.state;

import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.shopwright.ide.data.Mention;
import org.shopwright.language.source.Source;
import org.shopwright.language.text.FileNames;
import org.shopwright.report.SourceId;

/** Opens the files of a shop in editors. For the UI thread. */
public final class SourceEditors {
  private static final String GENERIC_EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

  private SourceEditors() {}

  /** Tells whether a file of this name is a table that no text editor can show. */
  public static boolean isWorkbook(String name) {
    return name.matches("(?is).*\\.(xls.?|ods)");
  }

  /** Opens a file as text. A failure is shown to the user, and gives no editor. */
  public static Optional<ITextEditor> open(
      IWorkbenchPage page, ShopSession shop, SourceId file, boolean activate) {
    Optional<IFile> resource =
        shop.resource() == null
            ? Optional.empty()
            : WorkspaceSources.resourceOf(file).filter(IFile::exists);
    Optional<IEditorInput> input =
        resource
            .<IEditorInput>map(FileEditorInput::new)
            .or(
                () ->
                    shop.savedFiles()
                        .locationOf(file)
                        .map(
                            path ->
                                new FileStoreEditorInput(
                                    EFS.getLocalFileSystem().getStore(path.toUri()))));
    if (input.isEmpty() || isWorkbook(file.name())) {
      return Optional.empty();
    }
    try {
      String editor =
          Source.isShopName(file.name()) ? GENERIC_EDITOR : EditorsUI.DEFAULT_TEXT_EDITOR_ID;
      IEditorPart part =
          page.openEditor(
              input.get(), editor, activate, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
      return Optional.of(part).map(opened -> Adapters.adapt(opened, ITextEditor.class));
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
      return Optional.empty();
    }
  }

  /** Goes to a place in any of a shop's files. A workbook's row is named in the status line. */
  public static void reveal(ITextEditor from, ShopSession shop, Mention place) {
    Optional<ITextEditor> editor =
        place.file().equals(shop.id())
            ? Optional.of(from)
            : open(from.getSite().getPage(), shop, place.file(), true);
    IEditorStatusLine status = from.getAdapter(IEditorStatusLine.class);
    if (editor.isPresent()) {
      select(editor.get(), place);
    } else if (status != null) {
      status.setMessage(
          false,
          (FileNames.of(place.file())
              + " is a workbook. See "
              + (place.context().isEmpty() ? "it" : place.context())
              + " in your spreadsheet program."),
          null);
    }
  }

  private static void select(ITextEditor editor, Mention place) {
    IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    try {
      IRegion line = document.getLineInformation(place.line() - 1);
      boolean isRow = place.span().length() == 0 && !place.context().isEmpty();
      editor.selectAndReveal(
          line.getOffset() + place.column() - 1, isRow ? line.getLength() : place.span().length());
    } catch (BadLocationException editedSince) {
      editor.selectAndReveal(document.getLength(), 0);
    }
  }
}
