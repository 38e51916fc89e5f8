package org.shopwright.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's report on a released shop says all that the release's report said. */
class JsonReportTest {
  /** Wording, bounds and what they prove may improve, so these keep only their type. */
  private static final Set<String> FREE_VALUES =
      Set.of("message", "summary", "status", "lowerBound", "tardinessLowerBound", "gap", "proved");

  private final List<String> differences = new ArrayList<>();

  /** Each has only one best schedule, or none. */
  static List<Path> shops() throws IOException {
    return Releases.find("*/reports/*.shop");
  }

  @ParameterizedTest
  @MethodSource("shops")
  void everyMemberKeepsItsTypeAndValue(Path shop) throws IOException {
    CommandRun run = CommandRun.jsonReport(shop);
    String released = Releases.frozen(Releases.beside(shop, "json"), run.out());
    compare("$", JsonParser.parseString(released), run.json());
    assertThat(differences).as("%s", shop).isEmpty();
  }

  private void compare(String path, JsonElement released, JsonElement current) {
    if (!typeOf(released).equals(typeOf(current))) {
      differences.add(path + " was " + typeOf(released) + " and is " + typeOf(current));
    } else if (released.isJsonObject()) {
      released
          .getAsJsonObject()
          .asMap()
          .forEach(
              (name, value) ->
                  compare(path + "." + name, value, current.getAsJsonObject().get(name)));
    } else if (released.isJsonArray()) {
      compareElements(path, released.getAsJsonArray(), current.getAsJsonArray());
    } else if (!released.equals(current) && !FREE_VALUES.contains(path.replaceAll(".*\\.", ""))) {
      differences.add(path + " was " + released + " and is " + current);
    }
  }

  private void compareElements(String path, JsonArray released, JsonArray current) {
    if (released.size() != current.size()) {
      differences.add(path + " had " + released.size() + " elements and is " + current);
      return;
    }
    for (int i = 0; i < released.size(); i++) {
      compare(path + "[" + i + "]", released.get(i), current.get(i));
    }
  }

  /** Many parsers read 3 as an integer and refuse 3.0 in its place. */
  private static String typeOf(JsonElement value) {
    if (value instanceof JsonPrimitive primitive) {
      if (primitive.isNumber()) {
        return primitive.getAsString().matches("-?\\d+") ? "an integer" : "a fraction";
      }
      return primitive.isString() ? "a string" : "a boolean";
    }
    if (value == null) {
      return "missing";
    }
    return value.isJsonNull() ? "null" : value.isJsonArray() ? "an array" : "an object";
  }
}
