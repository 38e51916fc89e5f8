package org.shopwright.ide.bindings;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;

/** Carries a code action's edit for a client that takes only commands, and has it apply that. */
public final class EditCommand {
  public static final String ID = "shop.applyEdit";

  private EditCommand() {}

  /** The same actions as commands; none if the client cannot be asked to apply an edit. */
  public static List<Either<Command, CodeAction>> inPlaceOf(
      List<Either<Command, CodeAction>> actions, ShopCapabilities capabilities) {
    List<Either<Command, CodeAction>> commands = new ArrayList<>();
    if (capabilities.client().applyEdit()) {
      actions.forEach(
          action -> commands.add(Either.forLeft(action.map(same -> same, EditCommand::of))));
    }
    return commands;
  }

  private static Command of(CodeAction action) {
    return action.getEdit() == null
        ? action.getCommand()
        : new Command(action.getTitle(), ID, List.of(action.getEdit()));
  }

  /** Answers with whether the client has applied the edit. */
  public static CompletableFuture<Object> run(ExecuteCommandParams params, LanguageClient client) {
    List<Object> arguments = params.getArguments();
    if (arguments == null
        || arguments.size() != 1
        || !(arguments.get(0) instanceof JsonObject json)) {
      return CompletableFuture.failedFuture(
          LspMessages.refusal(ResponseErrorCode.InvalidParams, ID + " takes one edit."));
    }
    WorkspaceEdit edit = LspJson.GSON.fromJson(json, WorkspaceEdit.class);
    return client.applyEdit(new ApplyWorkspaceEditParams(edit)).thenApply(done -> done.isApplied());
  }
}
