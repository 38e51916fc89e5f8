package org.shopwright.ui.editor.live;

import java.util.Objects;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.jspecify.annotations.Nullable;

/** A reconciler of the Generic Editor that needs no thread: its {@link LiveShop} calls it. */
public abstract class LiveBinding implements IReconciler, LiveShop.SnapshotListener {
  private @Nullable LiveShop shop;

  @Override
  public void install(ITextViewer viewer) {
    shop = LiveShop.on(viewer);
    shop().addListener(this);
  }

  @Override
  public void uninstall() {
    shop().removeListener(this);
  }

  @Override
  public void scrolled() {
    refresh();
  }

  @Override
  public final @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  /** Shows the current snapshot again, if there is one. */
  protected final void refresh() {
    Snapshot snapshot = shop().current();
    if (snapshot != null) {
      analysed(snapshot);
    }
  }

  protected final LiveShop shop() {
    return Objects.requireNonNull(shop, "not installed");
  }
}
