package org.shopwright.ide.server;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.shopwright.ide.advice.Advice;
import org.shopwright.ide.advice.AdviceProgress;
import org.shopwright.ide.advice.Advisor;
import org.shopwright.ide.advice.OrderRequest;
import org.shopwright.ide.advice.PromisedDate;
import org.shopwright.ide.advice.Promiser;
import org.shopwright.ide.advice.Remedy;
import org.shopwright.ide.bindings.LspMessages;
import org.shopwright.ide.bindings.WhatIfActions;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.ide.server.ClientShop.OfferedChange;
import org.shopwright.language.Analysis;
import org.shopwright.language.ScenarioRunner;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.text.Names;
import org.shopwright.report.ShopReport;

/** One run of the command for advice, for a date to promise, or for adopting a scenario. */
record WhatIfCommand(ClientShop shop, CommandArguments arguments, AdviceProgress progress) {
  /** Returns the request's result. A choice that it has put to the user may still be open. */
  Object run() {
    Analysis analysis = shop.file().analyze();
    try {
      return switch (arguments.command()) {
        case WhatIfActions.ADVISE -> advise(analysis);
        case WhatIfActions.PROMISE -> promise(analysis);
        default -> adopt(analysis);
      };
    } catch (EditRefusedException refusal) {
      throw LspMessages.refusal(ResponseErrorCode.RequestFailed, refusal.getMessage());
    }
  }

  private Object advise(Analysis analysis) throws EditRefusedException {
    Optional<String> job = arguments.optional("job").map(Names::normalize);
    Advice advice =
        finished(Advisor.advise(analysis, report(analysis), analysis.settings(), job, progress));
    StringBuilder message = new StringBuilder(advice.verdict());
    Map<String, OfferedChange> changes = new LinkedHashMap<>();
    for (Remedy remedy : advice.remedies()) {
      int number = changes.size() + 1;
      message.append('\n').append(number).append(". ").append(remedy.summary()).append('.');
      changes.put("Follow " + number + ": " + remedy.name(), following(remedy));
    }
    if (!changes.isEmpty()) {
      String all =
          advice.remedies().stream()
              .map(it -> it.scenario().strip())
              .collect(Collectors.joining("\n\n"));
      changes.put("Add as scenarios", () -> shop.append(all));
    }
    shop.offer(message.toString(), changes);
    return Map.of(
        "verdict",
        advice.verdict(),
        "advice",
        advice.remedies().stream().map(WhatIfCommand::members).toList());
  }

  private Object promise(Analysis analysis) throws EditRefusedException {
    OrderRequest request =
        OrderRequest.typed(
            arguments.required("of"),
            arguments.required("makes"),
            arguments.optional("name").orElse(""),
            arguments.optional("release").orElse(""));
    PromisedDate date =
        finished(
            Promiser.promise(analysis, report(analysis), analysis.settings(), request, progress));
    Map<String, OfferedChange> changes = new LinkedHashMap<>();
    changes.put("Add order", following(date.harmless()));
    date.rush().ifPresent(rush -> changes.put("Add as rush", following(rush.remedy())));
    shop.offer(
        date.harmless().summary() + ".\n" + date.limit() + "\n" + date.rushSummary() + ".",
        changes);
    Map<String, Object> result = members(date.harmless());
    result.put("end", date.end());
    return result;
  }

  private Object adopt(Analysis analysis) throws EditRefusedException {
    String name = Names.normalize(arguments.required("scenario"));
    Analysis scenario =
        analysis
            .scenario(name)
            .orElseThrow(
                () ->
                    new EditRefusedException("There is no scenario " + Names.inQuotes(name) + "."));
    ScenarioRunner runner = new ScenarioRunner(analysis, report(analysis), analysis.settings());
    progress.working("Scheduling the scenario", 0);
    shop.adopt(scenario, finished(runner.schedule(scenario, progress)));
    return true;
  }

  private OfferedChange following(Remedy remedy) {
    return () -> shop.adopt(remedy.analysis(), remedy.report());
  }

  /** A text that is not saved has no schedule yet. */
  private ShopReport report(Analysis analysis) throws EditRefusedException {
    ShopReport known = shop.file().schedule();
    if (known != null) {
      return known;
    }
    progress.working("Scheduling the shop", 0);
    return finished(ShopPipeline.schedule(analysis, analysis.settings(), progress));
  }

  /** What a search gave, unless it was cut short. */
  private <T> T finished(T found) throws EditRefusedException {
    shop.requireCurrent();
    if (progress.isCancelled()) {
      throw new CancellationException();
    }
    return found;
  }

  private static Map<String, Object> members(Remedy remedy) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("name", remedy.name());
    members.put("summary", remedy.summary());
    members.put("scenario", remedy.scenario());
    members.put("weightedTardiness", remedy.report().schedule().orElseThrow().weightedTardiness());
    return members;
  }
}
