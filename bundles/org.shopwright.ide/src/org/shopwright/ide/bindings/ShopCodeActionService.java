package org.shopwright.ide.bindings;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.ide.server.codeActions.ICodeActionService2;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Fix;
import org.shopwright.language.Analysis;
import org.shopwright.report.Finding;

/**
 * The quick fixes for the problems on the lines that a client asks about, and the adoption of a
 * scenario.
 */
final class ShopCodeActionService implements ICodeActionService2 {
  /** Each fix reads the whole file, and a selection can cover all of its problems. */
  private static final int MOST_PROBLEMS = 20;

  private final ShopCapabilities capabilities;

  @Inject
  ShopCodeActionService(ShopCapabilities capabilities) {
    this.capabilities = capabilities;
  }

  @Override
  public List<Either<Command, CodeAction>> getCodeActions(Options options) {
    CodeActionParams params = options.getCodeActionParams();
    DocumentResource file =
        DocumentResource.of(options.getLanguageServerAccess(), params.getTextDocument());
    List<CodeAction> actions = new ArrayList<>();
    if (wants(params, CodeActionKind.QuickFix)) {
      actions.addAll(fixes(file, file.awaitAnalysis(options.getCancelIndicator()), params));
    }
    if (wants(params, CodeActionKind.RefactorInline) && capabilities.clientAppliesEdits()) {
      WhatIfActions.adopt(
              params.getTextDocument().getUri(),
              file.awaitAnalysis(options.getCancelIndicator()),
              file.document().getOffSet(params.getRange().getStart()))
          .ifPresent(actions::add);
    }
    return actions.stream().map(Either::<Command, CodeAction>forRight).toList();
  }

  /** A kind includes those below it. */
  private static boolean wants(CodeActionParams params, String kind) {
    List<String> only = params.getContext().getOnly();
    return only == null
        || only.stream().anyMatch(it -> it.isEmpty() || (kind + ".").startsWith(it + "."));
  }

  private static List<CodeAction> fixes(
      DocumentResource file, Analysis analysis, CodeActionParams params) {
    ShopDocument document = file.document();
    String uri = params.getTextDocument().getUri();
    List<Finding> problems =
        file.problems().stream()
            .filter(finding -> ShopServices.mayFix(finding.code()))
            .filter(finding -> sharesLine(LspMessages.range(finding, document), params.getRange()))
            .limit(MOST_PROBLEMS)
            .toList();
    List<CodeAction> actions = new ArrayList<>();
    Set<Fix> offered = new HashSet<>();
    for (Finding problem : problems) {
      List<CodeAction> own = new ArrayList<>();
      for (Fix fix : ShopServices.fixes(analysis, file.schedule(), problem)) {
        if (offered.add(fix)) {
          CodeAction action = new CodeAction(fix.title());
          action.setKind(CodeActionKind.QuickFix);
          action.setEdit(new WorkspaceEdit(Map.of(uri, document.edits(fix.edits()))));
          own.add(action);
        }
      }
      WhatIfActions.advise(uri, analysis, problem).ifPresent(own::add);
      own.forEach(
          action -> action.setDiagnostics(List.of(LspMessages.diagnostic(problem, document))));
      actions.addAll(own);
    }
    return actions;
  }

  private static boolean sharesLine(Range one, Range other) {
    return one.getStart().getLine() <= other.getEnd().getLine()
        && other.getStart().getLine() <= one.getEnd().getLine();
  }
}
