package org.shopwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.shopwright.cli.ShopQuestion.Answered;
import org.shopwright.ide.advice.OrderRequest;
import org.shopwright.ide.advice.PromisedDate;
import org.shopwright.ide.advice.PromisedDate.Rush;
import org.shopwright.ide.advice.Promiser;
import org.shopwright.report.ShopReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code shop promise}. */
@Command(
    description = {
      "Find the earliest date for a new order that harms no other order.",
      "It also tells what limits that date, and what a rush would gain and whom it would hurt."
    },
    customSynopsis = "shop promise FILE --makes N --of ROUTING [OPTION...]",
    parameterListHeading = "%n",
    sortOptions = false)
final class PromiseCommand implements Callable<Integer> {
  private final Console console;

  @Option(names = "--makes", paramLabel = "N", description = "How many pieces (default: 1).")
  Long makes = 1L;

  @Option(
      names = "--of",
      paramLabel = "ROUTING",
      required = true,
      description = "The routing that they follow.")
  String routing = "";

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The order's name (default: New order).")
  @Nullable String name;

  @Option(
      names = "--release",
      paramLabel = "TIME",
      description = "When its material is there (default: now).")
  @Nullable String release;

  @Mixin ShopQuestion question = new ShopQuestion();

  PromiseCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws FileFault, InvalidOption {
    OrderRequest request =
        new OrderRequest(routing, makes, Optional.ofNullable(name), Optional.ofNullable(release));
    Optional<Answered<PromisedDate>> answered =
        question.answer(
            console,
            "this date holds, but an earlier one may too",
            (shop, report, settings, progress) ->
                Promiser.promise(shop, report, settings, request, progress));
    if (answered.isEmpty()) {
      return ExitStatus.ERRORS;
    }
    PromisedDate date = answered.get().answer();
    if (question.format == AnswerFormat.JSON) {
      ShopQuestion.print(console, json(date, answered.get().report()));
    } else {
      console.print(text(date).getBytes(UTF_8));
    }
    return ExitStatus.DONE;
  }

  private String text(PromisedDate date) {
    return ShopQuestion.paragraph(console, "", date.harmless().summary() + ". " + date.limit())
        + ("\n" + ShopQuestion.paragraph(console, "", date.rushSummary() + "."))
        + ("\n"
            + ShopQuestion.paragraph(
                console,
                "",
                "To see the schedule with that date, append this to the file and run shop compare:"))
        + ("\n" + ShopQuestion.printable(date.harmless()));
  }

  private static JsonObject json(PromisedDate date, ShopReport shop) {
    JsonObject json = ShopQuestion.document(shop);
    json.addProperty("job", date.order());
    json.addProperty("end", date.end());
    json.addProperty("summary", date.harmless().summary());
    json.addProperty("limit", date.limit());
    json.addProperty("name", date.harmless().name());
    json.addProperty("scenario", date.harmless().scenario());
    json.add("rush", date.rush().map(PromiseCommand::json).orElse(null));
    return json;
  }

  private static JsonObject json(Rush rush) {
    JsonObject json = new JsonObject();
    json.addProperty("end", rush.end());
    json.addProperty("summary", rush.remedy().summary());
    JsonArray hurt = new JsonArray();
    rush.hurt().forEach(hurt::add);
    json.add("hurts", hurt);
    ShopQuestion.addFigures(json, rush.remedy().report());
    return json;
  }
}
