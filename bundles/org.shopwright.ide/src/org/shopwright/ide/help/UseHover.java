package org.shopwright.ide.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.shopwright.ide.data.Hover;
import org.shopwright.language.Analysis;
import org.shopwright.language.model.Spans;
import org.shopwright.language.shop.CalendarDeclaration;
import org.shopwright.language.shop.CrewDeclaration;
import org.shopwright.language.shop.FactLine;
import org.shopwright.language.shop.GroupDeclaration;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.OperatorDeclaration;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.RoutingDeclaration;
import org.shopwright.language.shop.Scenario;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.ToolDeclaration;
import org.shopwright.language.shop.Use;
import org.shopwright.language.syntax.ParsedSource;
import org.shopwright.language.text.Span;
import org.shopwright.language.uses.OptionEntry;
import org.shopwright.report.Phrasing;

/** Says what a {@code use} brings into the shop, and what its options mean. */
record UseHover(Analysis analysis) {
  Optional<Hover> ofPath(int token) {
    Span span = analysis.syntax().tokens().span(token);
    return analysis.inMainSource(Use.class).stream()
        .filter(use -> Spans.of(use, Literals.USE__PATH).equals(span))
        .findFirst()
        .flatMap(
            use ->
                analysis
                    .files()
                    .targetOf(use)
                    .map(
                        used ->
                            new Hover(
                                span, Phrasing.printable(use.getPath()), List.of(contents(used)))));
  }

  Optional<Hover> ofOption(int token) {
    return OptionEntry.around(analysis.syntax(), token).stream()
        .filter(entry -> entry.words().contains(token))
        .flatMap(entry -> entry.option().stream())
        .findFirst()
        .map(
            option ->
                new Hover(
                    analysis.syntax().tokens().span(token), option.name(), List.of(option.help())));
  }

  private static String contents(ParsedSource used) {
    List<String> parts = new ArrayList<>();
    BiConsumer<Class<? extends EObject>, String> count =
        (type, noun) -> {
          long found =
              EcoreUtil2.getAllContentsOfType(used.model(), type).stream()
                  .filter(
                      it -> EcoreUtil2.getContainerOfType(it.eContainer(), Scenario.class) == null)
                  .count();
          if (found > 0) {
            parts.add(Phrasing.count(found, noun));
          }
        };
    count.accept(JobDeclaration.class, "job");
    count.accept(MachineDeclaration.class, "machine");
    count.accept(OperatorDeclaration.class, "operator");
    count.accept(CrewDeclaration.class, "crew");
    count.accept(ToolDeclaration.class, "tool");
    count.accept(GroupDeclaration.class, "group");
    count.accept(CalendarDeclaration.class, "calendar");
    count.accept(RoutingDeclaration.class, "routing");
    count.accept(PlanLine.class, "pin");
    count.accept(FactLine.class, "progress line");
    count.accept(Scenario.class, "scenario");
    return parts.isEmpty()
        ? "It declares no names"
        : "It has " + Phrasing.list(parts, parts.size());
  }
}
