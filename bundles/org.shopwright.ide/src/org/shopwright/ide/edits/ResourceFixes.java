package org.shopwright.ide.edits;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.Fix;
import org.shopwright.language.Analysis;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.Spans;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.ResourceMention;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.Step;
import org.shopwright.language.shop.StepLine;
import org.shopwright.language.shop.StepOption;
import org.shopwright.language.shop.WithItem;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;

/** Puts people and tools after {@code with}, and machines after {@code on}. */
record ResourceFixes(Analysis analysis, int offset) {
  private static final int MOST_MACHINES = 5;

  /** In place of the comma or {@code and} at the offset. */
  List<Fix> writeWith() {
    Tokens tokens = analysis.syntax().tokens();
    int joint = tokens.indexAt(offset);
    String before = tokens.end(joint - 1) == tokens.start(joint) ? " " : "";
    String after = tokens.end(joint) == tokens.start(joint + 1) ? " " : "";
    return List.of(
        new Fix(
            "Write `with`", List.of(Edit.replace(tokens.span(joint), before + "with" + after))));
  }

  /** For a person or tool after {@code on}. */
  List<Fix> nameMachine() {
    return here(StepOption.class)
        .map(this::nameMachine)
        .or(() -> here(StepLine.class).map(line -> changeKeyword("with")))
        .orElse(List.of());
  }

  private List<Fix> nameMachine(StepOption option) {
    if (!option.getNeeds().isEmpty()) {
      return swap(option, option.getNeeds().get(0));
    }
    List<WithItem> ofStep = ((Step) option.eContainer()).getNeeds();
    List<Fix> swapped = ofStep.isEmpty() ? List.of() : swap(option, ofStep.get(0));
    if (!swapped.isEmpty()) {
      return swapped;
    }
    String who = Names.shown(option.getStation().getName());
    return analysis.declarations().all(MachineDeclaration.class).stream()
        .map(MachineDeclaration::getName)
        .filter(Objects::nonNull)
        .limit(MOST_MACHINES)
        .map(
            name ->
                new Fix(
                    "On " + Names.shown(name) + " with " + who,
                    List.of(Edit.insert(offset, Names.quote(name) + " with "))))
        .toList();
  }

  /** For a machine after {@code with}. */
  List<Fix> moveMachine() {
    return here(ResourceMention.class).map(this::moveMachine).orElse(List.of());
  }

  private List<Fix> moveMachine(ResourceMention mention) {
    EObject owner = mention.eContainer();
    if (owner instanceof StepLine line) {
      boolean isAlone =
          line.getParticipants().size() == 1
              && mention.getCount() == null
              && line.getMachine() == null;
      return isAlone && mention.getResource() instanceof MachineDeclaration
          ? changeKeyword("on")
          : List.of();
    }
    if (owner instanceof Step step) {
      return swap(step.getOptions().get(0), mention);
    }
    return owner instanceof StepOption option ? swap(option, mention) : List.of();
  }

  /** For the second mention of one person or tool in a list. */
  List<Fix> removeRepeat() {
    Tokens tokens = analysis.syntax().tokens();
    int comma = tokens.previous(tokens.indexAt(offset));
    return here(ResourceMention.class)
        .filter(mention -> tokens.is(comma, ",") && mention.getCount() == null)
        .stream()
        .map(
            mention ->
                new Fix(
                    "Name it once",
                    List.of(Edit.replace(tokens.span(comma).through(Spans.of(mention)), ""))))
        .toList();
  }

  private List<Fix> swap(StepOption option, ResourceMention mention) {
    if (Declarations.resourcesOf(option.getStation()).isEmpty()
        || Declarations.machinesOf(mention.getResource()).isEmpty()) {
      return List.of();
    }
    Span on = Spans.of(option, Literals.STEP_OPTION__STATION);
    Span with = Spans.of(mention, Literals.RESOURCE_MENTION__RESOURCE);
    String text = analysis.text();
    return List.of(
        new Fix(
            "On " + with.in(text) + " with " + on.in(text),
            List.of(Edit.replace(on, with.in(text)), Edit.replace(with, on.in(text)))));
  }

  private List<Fix> changeKeyword(String keyword) {
    Tokens tokens = analysis.syntax().tokens();
    Span old = tokens.span(tokens.previous(tokens.indexAt(offset)));
    return List.of(new Fix("Write `" + keyword + "`", List.of(Edit.replace(old, keyword))));
  }

  private <T extends EObject> Optional<T> here(Class<T> type) {
    return analysis.inMainSource(type).stream()
        .filter(it -> Spans.of(it).offset() <= offset && offset < Spans.of(it).end())
        .findFirst();
  }
}
