package org.shopwright.ide.bindings;

import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.rename.IRenameService2;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.RenameException;
import org.shopwright.ide.data.RenameTarget;
import org.shopwright.language.Analysis;

/**
 * Renames in all files that have the name. A refused name gives an error response with the reason.
 */
final class ShopRenameService implements IRenameService2 {
  @Override
  public Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
      PrepareRenameOptions options) {
    PrepareRenameParams params = options.getParams();
    DocumentResource file =
        DocumentResource.of(options.getLanguageServerAccess(), params.getTextDocument());
    int offset = file.document().getOffSet(params.getPosition());
    RenameTarget target =
        ShopServices.renameTarget(file.awaitAnalysis(options.getCancelIndicator()), offset)
            .orElseThrow(
                () ->
                    LspMessages.refusal(ResponseErrorCode.RequestFailed, RenameException.NO_NAME));
    return Either3.forSecond(
        new PrepareRenameResult(file.document().range(target.span()), target.name()));
  }

  @Override
  public WorkspaceEdit rename(Options options) {
    RenameParams params = options.getRenameParams();
    DocumentResource file =
        DocumentResource.of(options.getLanguageServerAccess(), params.getTextDocument());
    int offset = file.document().getOffSet(params.getPosition());
    Analysis analysis = file.awaitAnalysis(options.getCancelIndicator());
    try {
      return LspMessages.edit(
          ShopServices.renaming(analysis, offset, file.files()).to(params.getNewName()));
    } catch (RenameException e) {
      throw LspMessages.refusal(ResponseErrorCode.RequestFailed, e.getMessage());
    }
  }
}
