package org.shopwright.ide.bindings;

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

/** The quick fixes for the problems on the lines that a client asks about. */
final class ShopCodeActionService implements ICodeActionService2 {
  /** Each fix reads the whole file, and a selection can cover all of its problems. */
  private static final int MOST_PROBLEMS = 20;

  @Override
  public List<Either<Command, CodeAction>> getCodeActions(Options options) {
    CodeActionParams params = options.getCodeActionParams();
    List<String> wanted = params.getContext().getOnly();
    if (wanted != null && !wanted.contains(CodeActionKind.QuickFix) && !wanted.contains("")) {
      return List.of();
    }
    DocumentResource file =
        DocumentResource.of(options.getLanguageServerAccess(), params.getTextDocument());
    Analysis analysis = file.awaitAnalysis(options.getCancelIndicator());
    ShopDocument document = file.document();
    List<Finding> problems =
        file.problems().stream()
            .filter(finding -> ShopServices.mayFix(finding.code()))
            .filter(finding -> sharesLine(LspMessages.range(finding, document), params.getRange()))
            .limit(MOST_PROBLEMS)
            .toList();
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    Set<Fix> offered = new HashSet<>();
    for (Finding problem : problems) {
      for (Fix fix : ShopServices.fixes(analysis, file.schedule(), problem)) {
        if (offered.add(fix)) {
          CodeAction action = new CodeAction(fix.title());
          action.setKind(CodeActionKind.QuickFix);
          action.setDiagnostics(List.of(LspMessages.diagnostic(problem, document)));
          String uri = params.getTextDocument().getUri();
          action.setEdit(new WorkspaceEdit(Map.of(uri, document.edits(fix.edits()))));
          actions.add(Either.forRight(action));
        }
      }
    }
    return actions;
  }

  private static boolean sharesLine(Range one, Range other) {
    return one.getStart().getLine() <= other.getEnd().getLine()
        && other.getStart().getLine() <= one.getEnd().getLine();
  }
}
