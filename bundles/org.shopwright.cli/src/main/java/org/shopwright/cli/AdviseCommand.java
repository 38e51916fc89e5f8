package org.shopwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.shopwright.cli.ShopQuestion.Answered;
import org.shopwright.ide.advice.Advice;
import org.shopwright.ide.advice.Advisor;
import org.shopwright.ide.advice.Remedy;
import org.shopwright.language.text.Names;
import org.shopwright.report.ShopReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code shop advise}. */
@Command(
    description = {
      "Find what would make late orders less late, the best first.",
      "Each remedy is scheduled and checked, and printed as a scenario to append to the file."
    },
    customSynopsis = "shop advise FILE [OPTION...]",
    parameterListHeading = "%n",
    sortOptions = false)
final class AdviseCommand implements Callable<Integer> {
  private final Console console;

  @Option(names = "--job", paramLabel = "NAME", description = "Help this order before all others.")
  @Nullable String job;

  @Mixin ShopQuestion question = new ShopQuestion();

  AdviseCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws FileFault, InvalidOption {
    Optional<String> asked = Optional.ofNullable(job).map(Names::normalize);
    Optional<Answered<Advice>> answered =
        question.answer(
            console,
            "these are the remedies that were finished",
            (shop, report, settings, progress) ->
                Advisor.advise(shop, report, settings, asked, progress));
    if (answered.isEmpty()) {
      return ExitStatus.ERRORS;
    }
    Advice advice = answered.get().answer();
    if (question.format == AnswerFormat.JSON) {
      ShopQuestion.print(console, json(advice, answered.get().report()));
    } else {
      console.print(text(advice).getBytes(UTF_8));
    }
    return ExitStatus.DONE;
  }

  private String text(Advice advice) {
    StringBuilder text = new StringBuilder(ShopQuestion.paragraph(console, "", advice.verdict()));
    List<Remedy> remedies = advice.remedies();
    for (int place = 0; place < remedies.size(); place++) {
      text.append('\n')
          .append(
              ShopQuestion.paragraph(
                  console, (place + 1) + ". ", remedies.get(place).summary() + "."));
    }
    if (!remedies.isEmpty()) {
      text.append('\n')
          .append(
              ShopQuestion.paragraph(
                  console,
                  "",
                  "To see one of them, append its scenario to the file and run shop compare:"));
      remedies.forEach(it -> text.append('\n').append(ShopQuestion.printable(it)));
    }
    return text.toString();
  }

  private static JsonObject json(Advice advice, ShopReport shop) {
    JsonArray remedies = new JsonArray();
    for (Remedy remedy : advice.remedies()) {
      JsonObject json = new JsonObject();
      json.addProperty("name", remedy.name());
      json.addProperty("summary", remedy.summary());
      json.addProperty("scenario", remedy.scenario());
      ShopQuestion.addFigures(json, remedy.report());
      remedies.add(json);
    }
    JsonObject document = ShopQuestion.document(shop);
    document.addProperty("summary", advice.verdict());
    document.add("advice", remedies);
    return document;
  }
}
