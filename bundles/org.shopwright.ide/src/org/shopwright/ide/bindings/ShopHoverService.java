package org.shopwright.ide.bindings;

import com.google.inject.Inject;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.ShopServices;

/** Hovers, in Markdown if the client takes it. */
final class ShopHoverService implements IHoverService {
  private static final Pattern MARKDOWN = Pattern.compile("[\\\\`*_\\[\\]<>&#~|]");

  private final ShopCapabilities capabilities;

  @Inject
  ShopHoverService(ShopCapabilities capabilities) {
    this.capabilities = capabilities;
  }

  @Override
  public @Nullable Hover hover(
      Document document, XtextResource resource, HoverParams params, CancelIndicator cancelled) {
    DocumentResource file = DocumentResource.of(resource);
    int offset = document.getOffSet(params.getPosition());
    var found = ShopServices.hover(file.awaitAnalysis(cancelled), file.schedule(), offset);
    if (found.isEmpty()) {
      return null;
    }
    var hover = found.get();
    return new Hover(content(hover.title(), hover.lines()), file.document().range(hover.span()));
  }

  private MarkupContent content(String title, List<String> lines) {
    if (!capabilities.client().markdown()) {
      return new MarkupContent(MarkupKind.PLAINTEXT, title + "\n" + String.join("\n", lines));
    }
    // Two spaces before a line break keep the lines apart.
    String body = lines.stream().map(ShopHoverService::escape).collect(Collectors.joining("  \n"));
    return new MarkupContent(MarkupKind.MARKDOWN, "**" + escape(title) + "**\n\n" + body);
  }

  private static String escape(String text) {
    return MARKDOWN.matcher(text).replaceAll("\\\\$0");
  }
}
