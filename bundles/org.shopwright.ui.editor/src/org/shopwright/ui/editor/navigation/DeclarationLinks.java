package org.shopwright.ui.editor.navigation;

import java.util.Optional;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Mention;
import org.shopwright.ui.editor.Documents;
import org.shopwright.ui.editor.live.LiveShop;
import org.shopwright.ui.editor.live.ShopCommand;
import org.shopwright.ui.editor.live.Snapshot;

/** Go to declaration, by F3 or Ctrl+click. */
public final class DeclarationLinks extends AbstractHyperlinkDetector {
  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    LiveShop shop = LiveShop.of(viewer);
    ITextEditor editor = getAdapter(ITextEditor.class);
    if (shop == null || editor == null) {
      return null;
    }
    int offset = region.getOffset();
    Snapshot snapshot = shop.current();
    // The pointer must not wait for an analysis: until there is one, any word may be a link.
    Optional<IRegion> name =
        snapshot == null
            ? Optional.of(Documents.word(viewer.getDocument(), offset))
            : ShopServices.link(snapshot.analysis(), offset)
                .map(word -> new Region(word.offset(), word.length()));
    return name.filter(place -> place.getLength() > 0)
        .map(place -> new IHyperlink[] {new DeclarationLink(editor, shop, place)})
        .orElse(null);
  }

  private record DeclarationLink(ITextEditor editor, LiveShop shop, IRegion name)
      implements IHyperlink {
    @Override
    public void open() {
      Snapshot snapshot = shop.await();
      if (snapshot != null) {
        ShopServices.declaration(snapshot.analysis(), name.getOffset()).ifPresent(this::reveal);
      }
    }

    private void reveal(Mention declared) {
      ShopCommand.reveal(editor, shop, declared);
    }

    @Override
    public IRegion getHyperlinkRegion() {
      return name;
    }

    @Override
    public String getHyperlinkText() {
      return "Open Declaration";
    }

    @Override
    public @Nullable String getTypeLabel() {
      return null;
    }
  }
}
