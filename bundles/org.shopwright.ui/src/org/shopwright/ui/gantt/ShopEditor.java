package org.shopwright.ui.gantt;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.IDocumentProvider;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.Mention;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.state.ShopSession;
import org.shopwright.ui.state.ShopSessions;
import org.shopwright.ui.state.SourceEditors;

/** A text editor on a shop file, as the Gantt view reads and changes it. For the UI thread. */
public final class ShopEditor {
  /** By document, since a quick fix edits through another of these than the view follows. */
  private static final Map<IDocument, Set<Long>> PLAN_STAMPS = new WeakHashMap<>();

  private final ITextEditor editor;
  private final IDocument document;
  private final ShopSession file;

  /** The document's stamps before and after each plan edit, which undo and redo bring back. */
  private final Set<Long> planStamps;

  private @Nullable String text;
  private long textStamp;

  private ShopEditor(ITextEditor editor, IDocument document, ShopSession file) {
    this.editor = editor;
    this.document = document;
    this.file = file;
    planStamps = PLAN_STAMPS.computeIfAbsent(document, unused -> new HashSet<>());
  }

  /** Tells whether an editor's input is a shop file. */
  public static boolean editsShop(IEditorPart part) {
    IContentType shop = Platform.getContentTypeManager().getContentType(ShopIds.CONTENT_TYPE);
    return part.getEditorInput() != null && shop.isAssociatedWith(part.getEditorInput().getName());
  }

  static @Nullable ShopEditor of(IEditorPart part) {
    ITextEditor editor = editsShop(part) ? Adapters.adapt(part, ITextEditor.class) : null;
    IDocumentProvider provider = editor == null ? null : editor.getDocumentProvider();
    if (editor == null || provider == null) {
      return null;
    }
    IDocument document = provider.getDocument(editor.getEditorInput());
    ShopSession file = document == null ? null : ShopSessions.of(document);
    return document == null || file == null ? null : new ShopEditor(editor, document, file);
  }

  ITextEditor part() {
    return editor;
  }

  IDocument document() {
    return document;
  }

  ShopSession file() {
    return file;
  }

  /** Copies the document at most once for each change, as the view asks for this often. */
  String text() {
    if (text == null || textStamp != stamp()) {
      textStamp = stamp();
      text = document.get();
    }
    return Objects.requireNonNull(text);
  }

  boolean hasText(String candidate) {
    return document.getLength() == candidate.length() && text().equals(candidate);
  }

  /** Activates this editor, or else the one for a place in another of the shop's files. */
  void goTo(Optional<Mention> place) {
    editor.getSite().getPage().activate(editor);
    place
        .filter(it -> !it.file().equals(file.id()))
        .ifPresent(it -> SourceEditors.reveal(editor, file, it));
  }

  /** Lets the platform ask about a file that is read-only or was changed on disk. */
  boolean mayEdit() {
    return !(editor instanceof ITextEditorExtension2 checked) || checked.validateEditorInputState();
  }

  /** Makes the edits as one step of undo, and schedules the result without saving it. */
  void apply(List<Edit> edits) {
    if (!edits.isEmpty() && mayEdit()) {
      applyInTurn(List.of(edits));
    }
  }

  /** The same for several lists, each for the text that the one before leaves. */
  void applyInTurn(List<List<Edit>> turns) {
    if (turns.stream().allMatch(List::isEmpty)) {
      return;
    }
    planStamps.add(stamp());
    IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
    target.beginCompoundChange();
    target.setRedraw(false);
    try {
      for (List<Edit> edits : turns) {
        TextEdit all = new MultiTextEdit();
        edits.forEach(it -> all.addChild(new ReplaceEdit(it.offset(), it.length(), it.text())));
        all.apply(document, TextEdit.NONE);
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("The plan edits do not fit the text they were made for", e);
    } finally {
      target.setRedraw(true);
      target.endCompoundChange();
    }
    planStamps.add(stamp());
    file.tryEdits(text());
  }

  /** Schedules again if undo or redo has brought back a text that the chart showed. */
  void followUndo() {
    if (planStamps.contains(stamp()) && !hasText(file.state().text())) {
      file.tryEdits(text());
    }
  }

  private long stamp() {
    return ((IDocumentExtension4) document).getModificationStamp();
  }
}
