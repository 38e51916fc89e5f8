package org.shopwright.ide.bindings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.shopwright.ide.LateJobs;
import org.shopwright.language.Analysis;
import org.shopwright.language.text.Names;
import org.shopwright.report.Finding;

/** The code actions whose edits take a search, and which therefore run a command. */
public final class WhatIfActions {
  public static final String ADVISE = "shop.advise";
  public static final String ADOPT = "shop.adopt";
  public static final String PROMISE = "shop.promise";

  private WhatIfActions() {}

  /** For a late job's problem. */
  static Optional<CodeAction> advise(String uri, Analysis analysis, Finding problem) {
    return LateJobs.of(analysis, problem)
        .map(
            job ->
                action(
                    CodeActionKind.QuickFix,
                    new Command(
                        LateJobs.question(job), ADVISE, List.of(Map.of("uri", uri, "job", job)))));
  }

  /** For a place in a scenario. */
  static Optional<CodeAction> adopt(String uri, Analysis analysis, int offset) {
    return analysis
        .scenarioAt(offset)
        .filter(scenario -> scenario.problem().isPresent())
        .flatMap(Analysis::scenarioChanges)
        .map(changes -> changes.scenario().getTitle())
        .map(
            name ->
                action(
                    CodeActionKind.RefactorInline,
                    new Command(
                        "Adopt scenario " + Names.inQuotes(name),
                        ADOPT,
                        List.of(Map.of("uri", uri, "scenario", name)))));
  }

  private static CodeAction action(String kind, Command command) {
    CodeAction action = new CodeAction(command.getTitle());
    action.setKind(kind);
    action.setCommand(command);
    return action;
  }
}
