package org.shopwright.ide.bindings;

import java.util.List;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.ITextRegion;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Hint;
import org.shopwright.report.ShopReport;

/** Each job's end as an inlay hint, for which Xtext has no interface. */
public final class ShopInlayHintService {
  public List<InlayHint> hints(Document document, XtextResource resource, InlayHintParams params) {
    DocumentResource file = DocumentResource.of(resource);
    ShopReport report = file.schedule();
    if (report == null) {
      return List.of();
    }
    ITextRegion shown = document.getTextRegion(params.getRange());
    return ShopServices.hints(file.analyze(), report).stream()
        .filter(hint -> ShopDocument.touches(shown, hint.offset()))
        .map(hint -> inlay(hint, document))
        .toList();
  }

  private static InlayHint inlay(Hint hint, Document document) {
    InlayHint inlay =
        new InlayHint(document.getPosition(hint.offset()), Either.forLeft(hint.text()));
    inlay.setPaddingLeft(true);
    return inlay;
  }
}
