package org.shopwright.ide.bindings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.contentassist.ContentAssistService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Proposal;
import org.shopwright.language.text.Span;

/**
 * Completion from the grammar. Xtext's generated content-assist parser would take the name in
 * {@code machine start} for a keyword.
 */
final class ShopContentAssistService extends ContentAssistService {
  private final ShopCapabilities capabilities;

  ShopContentAssistService(ShopCapabilities capabilities) {
    this.capabilities = capabilities;
  }

  /** The list counts as incomplete, so that the client asks again instead of filtering it. */
  @Override
  public CompletionList createCompletionList(
      Document document,
      XtextResource resource,
      CompletionParams params,
      CancelIndicator cancelled) {
    String text = document.getContents();
    boolean snippets = capabilities.client().snippets();
    DocumentResource file = DocumentResource.of(resource);
    int offset = document.getOffSet(params.getPosition());
    List<Proposal> proposals =
        file.recentAnalysis(cancelled)
            .map(recent -> ShopServices.complete(text, offset, recent, file.files()))
            .orElseGet(() -> ShopServices.complete(text, offset));
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal : proposals) {
      CompletionItem item = new CompletionItem(proposal.label());
      item.setDetail(proposal.detail());
      item.setKind(kind(proposal.kind()));
      item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
      // Clients match this against what was typed, which may or may not begin with a quote.
      boolean quoteTyped = proposal.edit().length() > 0 && isQuote(text, proposal.edit().offset());
      String bare = proposal.label().replace("\"", "");
      item.setFilterText(quoteTyped ? "\"" + bare + "\"" : bare);
      TextEdit edit = file.document().edit(proposal.edit());
      if (snippets && !proposal.fields().isEmpty()) {
        edit.setNewText(snippet(proposal));
        item.setInsertTextFormat(InsertTextFormat.Snippet);
      }
      item.setTextEdit(Either.forLeft(edit));
      if (proposal.kind() == Proposal.ProposalKind.TEMPLATE) {
        item.setInsertTextMode(InsertTextMode.AsIs);
      }
      items.add(item);
    }
    return new CompletionList(true, items);
  }

  private static boolean isQuote(String text, int offset) {
    return text.charAt(offset) == '"';
  }

  private static String snippet(Proposal proposal) {
    String text = proposal.edit().text();
    StringBuilder snippet = new StringBuilder();
    int done = 0;
    int number = 1;
    for (Span field : proposal.fields()) {
      snippet.append(escape(text.substring(done, field.offset())));
      snippet.append("${").append(number++).append(':');
      snippet.append(escape(text.substring(field.offset(), field.end())).replace("}", "\\}"));
      snippet.append('}');
      done = field.end();
    }
    snippet.append(escape(text.substring(done, proposal.caret()))).append("$0");
    return snippet.append(escape(text.substring(proposal.caret()))).toString();
  }

  private static String escape(String text) {
    return text.replace("\\", "\\\\").replace("$", "\\$");
  }

  private static CompletionItemKind kind(Proposal.ProposalKind kind) {
    return switch (kind) {
      case KEYWORD -> CompletionItemKind.Keyword;
      case TEMPLATE -> CompletionItemKind.Snippet;
      case UNIT -> CompletionItemKind.Unit;
      case MACHINE -> CompletionItemKind.Class;
      case RESOURCE -> CompletionItemKind.Struct;
      case GROUP -> CompletionItemKind.Interface;
      case CALENDAR -> CompletionItemKind.Event;
      case ROUTING -> CompletionItemKind.Function;
      case JOB -> CompletionItemKind.Variable;
      case STEP -> CompletionItemKind.Property;
      case FAMILY -> CompletionItemKind.EnumMember;
    };
  }
}
