package org.shopwright.ide.bindings;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Map;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;

/** Capabilities as JSON, which is easier to ask since every level of them may be absent. */
record LspJson(JsonElement all) {
  static final Gson GSON = new MessageJsonHandler(Map.of()).getGson();

  static LspJson of(Object capabilities) {
    return new LspJson(GSON.toJsonTree(capabilities));
  }

  /** Whether a member is true, or has options. */
  boolean has(String path) {
    return member(path).isJsonObject() || member(path).equals(new JsonPrimitive(true));
  }

  boolean lists(String path, String value) {
    JsonElement list = member(path);
    return list.isJsonArray() && list.getAsJsonArray().contains(new JsonPrimitive(value));
  }

  private JsonElement member(String path) {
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
