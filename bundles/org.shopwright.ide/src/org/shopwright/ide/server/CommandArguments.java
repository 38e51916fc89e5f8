package org.shopwright.ide.server;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.shopwright.ide.bindings.LspMessages;

/** The one object that a command of ours takes. A fault in it refuses the request. */
record CommandArguments(String command, JsonObject members) {
  static CommandArguments of(ExecuteCommandParams params) {
    List<Object> given = params.getArguments();
    if (given == null || given.size() != 1 || !(given.get(0) instanceof JsonObject members)) {
      throw invalid(params.getCommand() + " takes one object, with the file's \"uri\".");
    }
    return new CommandArguments(params.getCommand(), members);
  }

  Optional<String> optional(String name) {
    JsonElement value = members.get(name);
    if (value == null || value.isJsonNull()) {
      return Optional.empty();
    }
    if (!value.isJsonPrimitive()) {
      throw invalid("The \"" + name + "\" of " + command + " must be a string or a number.");
    }
    return Optional.of(value.getAsString());
  }

  String required(String name) {
    return optional(name).orElseThrow(() -> invalid(command + " needs \"" + name + "\"."));
  }

  private static ResponseErrorException invalid(String why) {
    return LspMessages.refusal(ResponseErrorCode.InvalidParams, why);
  }
}
