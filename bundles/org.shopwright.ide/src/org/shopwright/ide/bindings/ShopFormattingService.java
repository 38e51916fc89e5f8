package org.shopwright.ide.bindings;

import java.util.List;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.formatting.FormattingService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.TextRegion;
import org.shopwright.ide.ShopServices;

/** Formats a file or a range, and indents a line as it is typed. None of it needs a model. */
public final class ShopFormattingService extends FormattingService {
  @Override
  public List<? extends TextEdit> format(
      Document document,
      XtextResource resource,
      DocumentFormattingParams params,
      CancelIndicator cancelled) {
    return format(resource, document, 0, document.getContents().length(), params.getOptions());
  }

  @Override
  public List<TextEdit> format(
      XtextResource resource,
      Document document,
      int offset,
      int length,
      FormattingOptions options) {
    ITextRegion chosen = new TextRegion(offset, length);
    return ShopServices.format(document.getContents()).stream()
        .filter(edit -> ShopDocument.touches(chosen, edit.end()))
        .map(DocumentResource.of(resource).document()::edit)
        .toList();
  }

  public List<TextEdit> indent(Document document, XtextResource resource, Position position) {
    return ShopServices.indent(document.getContents(), document.getOffSet(position)).stream()
        .map(DocumentResource.of(resource).document()::edit)
        .toList();
  }
}
