package org.shopwright.ui.editor.assist;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension4;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.jface.text.information.IInformationProviderExtension;
import org.eclipse.jface.text.information.InformationPresenter;
import org.eclipse.ui.IEditorActionBarContributor;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.jspecify.annotations.Nullable;
import org.shopwright.ui.editor.live.EditorBinding;

/**
 * Has F2 show what the pointer would. The Generic Editor's own popup stacks its hover for markers
 * on ours, too large and with the message cut off.
 */
public final class CaretHover extends EditorBinding {
  private final InformationPresenter presenter =
      new InformationPresenter(parent -> new HoverControl(parent, true));

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    presenter.setInformationProvider(new HoverAtCaret(), IDocument.DEFAULT_CONTENT_TYPE);
    presenter.setSizeConstraints(1, 1, false, true);
    presenter.install(viewer);
  }

  @Override
  public void uninstall() {
    super.uninstall();
    presenter.uninstall();
  }

  @Override
  protected void bind(ITextEditor editor) {
    IAction show =
        new Action() {
          @Override
          public void run() {
            show();
          }
        };
    show.setActionDefinitionId(ITextEditorActionDefinitionIds.SHOW_INFORMATION);
    editor.setAction(ITextEditorActionConstants.SHOW_INFORMATION, show);
    // The Edit menu holds the action that the editor had when it became active.
    IEditorActionBarContributor menus = editor.getEditorSite().getActionBarContributor();
    if (menus != null && editor.equals(editor.getSite().getPage().getActiveEditor())) {
      menus.setActiveEditor(editor);
    }
  }

  private void show() {
    boolean focusedOpenPopup =
        shop().viewer() instanceof ITextViewerExtension4 viewer && viewer.moveFocusToWidgetToken();
    if (!focusedOpenPopup && shop().await() != null) {
      presenter.showInformation();
    }
  }

  private static final class HoverAtCaret
      implements IInformationProvider, IInformationProviderExtension {
    private final ShopHover hover = new ShopHover(true);

    @Override
    public IRegion getSubject(ITextViewer viewer, int offset) {
      return hover.getHoverRegion(viewer, offset);
    }

    @Override
    public @Nullable Object getInformation2(ITextViewer viewer, IRegion subject) {
      return hover.getHoverInfo2(viewer, subject);
    }

    @Deprecated
    @Override
    public @Nullable String getInformation(ITextViewer viewer, IRegion subject) {
      return null;
    }
  }
}
