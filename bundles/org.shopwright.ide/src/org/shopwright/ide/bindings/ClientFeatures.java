package org.shopwright.ide.bindings;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Map;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;

/** The optional protocol features that the client supports and this server uses. */
record ClientFeatures(boolean snippets, boolean markdown, boolean hintRefresh) {

  static ClientFeatures of(ClientCapabilities capabilities) {
    // As JSON, since every level of the capabilities may be absent.
    Gson gson = new MessageJsonHandler(Map.of()).getGson();
    JsonElement all = gson.toJsonTree(capabilities);
    JsonElement formats = member(all, "textDocument.hover.contentFormat");
    return new ClientFeatures(
        isTrue(all, "textDocument.completion.completionItem.snippetSupport"),
        formats.isJsonArray() && formats.getAsJsonArray().contains(new JsonPrimitive("markdown")),
        isTrue(all, "workspace.inlayHint.refreshSupport"));
  }

  private static boolean isTrue(JsonElement all, String path) {
    return member(all, path).equals(new JsonPrimitive(true));
  }

  private static JsonElement member(JsonElement all, String path) {
    JsonElement found = all;
    for (String key : path.split("\\.")) {
      found =
          found instanceof JsonObject object && object.has(key)
              ? object.get(key)
              : JsonNull.INSTANCE;
    }
    return found;
  }
}
