package org.shopwright.ide.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.Symbol;
import org.shopwright.ide.data.Symbol.SymbolType;
import org.shopwright.ide.names.EntityLabels;
import org.shopwright.language.Analysis;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.ProgressLog;
import org.shopwright.language.model.Spans;
import org.shopwright.language.shop.Availability;
import org.shopwright.language.shop.CalendarDeclaration;
import org.shopwright.language.shop.CrewDeclaration;
import org.shopwright.language.shop.Declaration;
import org.shopwright.language.shop.FactLine;
import org.shopwright.language.shop.GroupDeclaration;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.Plan;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.ProgressBlock;
import org.shopwright.language.shop.ProgressEntry;
import org.shopwright.language.shop.Removal;
import org.shopwright.language.shop.ResourceList;
import org.shopwright.language.shop.RoutingDeclaration;
import org.shopwright.language.shop.Scenario;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.Step;
import org.shopwright.language.shop.ToolDeclaration;
import org.shopwright.language.shop.Use;
import org.shopwright.language.shop.util.ShopSwitch;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.text.Span;
import org.shopwright.report.Phrasing;

/** The declarations in the order of the text, with their steps and lines. */
public final class Outline extends ShopSwitch<List<Symbol>> {
  private static final String UNNAMED = "(unnamed)";

  /** A plan line begins with a job, {@code step}, and that step. */
  private static final int TOKENS_THAT_NAME_A_PIN = 3;

  private final Tokens tokens;

  private Outline(Tokens tokens) {
    this.tokens = tokens;
  }

  public static List<Symbol> of(Analysis analysis) {
    return new Outline(analysis.syntax().tokens()).symbols(analysis.model().getDeclarations());
  }

  private List<Symbol> symbols(List<Declaration> declarations) {
    return declarations.stream().flatMap(declaration -> doSwitch(declaration).stream()).toList();
  }

  @Override
  public List<Symbol> caseScenario(Scenario scenario) {
    Span span = Spans.of(scenario);
    Span title = within(span, Spans.of(scenario, Literals.SCENARIO__TITLE));
    String name = shown(scenario.getTitle(), UNNAMED);
    return List.of(
        new Symbol(
            name, "scenario", SymbolType.HEADER, span, title, symbols(scenario.getDeclarations())));
  }

  @Override
  public List<Symbol> caseRemoval(Removal removal) {
    return List.of(line(removal, 2 * removal.getSubjects().size(), SymbolType.PIN));
  }

  @Override
  public List<Symbol> caseHeader(Header header) {
    Span span = Spans.of(header);
    String name = shown(header.getTitle(), "shop");
    return List.of(new Symbol(name, "", SymbolType.HEADER, span, firstToken(span), List.of()));
  }

  @Override
  public List<Symbol> caseUse(Use use) {
    return List.of(line(use, 2, SymbolType.HEADER));
  }

  @Override
  public List<Symbol> caseCalendarDeclaration(CalendarDeclaration calendar) {
    String shifts = Phrasing.count(calendar.getShifts().size(), "shift");
    return List.of(named(calendar, SymbolType.CALENDAR, shifts, List.of()));
  }

  @Override
  public List<Symbol> caseMachineList(MachineList list) {
    String detail = calendar(list, Literals.MACHINE_LIST__CALENDAR);
    return listed(
        list,
        list.getMachines(),
        SymbolType.MACHINE,
        detail
            + (list.getCapacity() == null ? "" : " capacity " + list.getCapacity())
            + (list.getBatch() == null ? "" : " batch " + list.getBatch()));
  }

  @Override
  public List<Symbol> caseResourceList(ResourceList list) {
    String detail =
        (list.getResources().get(0) instanceof ToolDeclaration ? "tool" : "operator")
            + calendar(list, Literals.RESOURCE_LIST__CALENDAR)
            + (list.getCapacity() == null ? "" : " capacity " + list.getCapacity());
    return listed(list, list.getResources(), SymbolType.RESOURCE, detail);
  }

  @Override
  public List<Symbol> caseCrewDeclaration(CrewDeclaration crew) {
    String sizes =
        crew.getShifts().stream()
            .map(shift -> shown(shift.getSize(), "?"))
            .collect(Collectors.joining(" + "));
    return List.of(named(crew, SymbolType.RESOURCE, "crew of " + sizes, List.of()));
  }

  /** By its written name, since a scenario's text is not linked. */
  private static String calendar(Declaration list, EReference reference) {
    String name = Spans.writtenName(list, reference);
    return name == null ? "" : " calendar " + name;
  }

  /** One that is declared alone spans its whole declaration. */
  private static List<Symbol> listed(
      Declaration list, List<? extends Named> members, SymbolType kind, String detail) {
    List<Symbol> symbols = new ArrayList<>();
    for (Named member : members) {
      Span span = Spans.of(members.size() == 1 ? list : member);
      String name = shown(member.getName(), UNNAMED);
      symbols.add(
          new Symbol(name, detail.strip(), kind, span, within(span, Spans.of(member)), List.of()));
    }
    return symbols;
  }

  @Override
  public List<Symbol> caseGroupDeclaration(GroupDeclaration group) {
    String members =
        Phrasing.count(
            group.getMembers().size(),
            Declarations.resourcesOf(group).isEmpty() ? "machine" : "member");
    return List.of(named(group, SymbolType.GROUP, members, List.of()));
  }

  @Override
  public List<Symbol> caseRoutingDeclaration(RoutingDeclaration routing) {
    String count = Phrasing.count(routing.getSteps().size(), "step");
    return List.of(named(routing, SymbolType.ROUTING, count, steps(routing.getSteps())));
  }

  @Override
  public List<Symbol> caseJobDeclaration(JobDeclaration job) {
    String clauses = upToBrace(Spans.ofName(job).end(), Spans.of(job).end());
    return List.of(named(job, SymbolType.JOB, clauses, steps(job.getSteps())));
  }

  @Override
  public List<Symbol> casePlan(Plan plan) {
    Span span = Spans.of(plan);
    List<Symbol> pins = plan.getLines().stream().map(this::pin).toList();
    String count = Phrasing.count(pins.size(), "pin");
    return List.of(new Symbol("plan", count, SymbolType.PLAN, span, firstToken(span), pins));
  }

  @Override
  public List<Symbol> caseProgressBlock(ProgressBlock block) {
    Span span = Spans.of(block);
    List<Symbol> lines = block.getEntries().stream().map(this::entry).toList();
    String count = Phrasing.count(lines.size(), "line");
    return List.of(new Symbol("progress", count, SymbolType.PLAN, span, firstToken(span), lines));
  }

  @Override
  public List<Symbol> caseAvailability(Availability change) {
    // The keyword, and the names with the commas between them.
    return List.of(line(change, 2 * change.getSubjects().size(), SymbolType.CALENDAR));
  }

  private Symbol entry(ProgressEntry entry) {
    if (entry instanceof FactLine fact) {
      return line(
          fact, ProgressLog.hasStepKeyword(fact) ? TOKENS_THAT_NAME_A_PIN : 1, SymbolType.PIN);
    }
    return line(entry, 2, SymbolType.MACHINE);
  }

  private Symbol pin(PlanLine line) {
    return line(line, TOKENS_THAT_NAME_A_PIN, SymbolType.PIN);
  }

  /** A line that is named by so many of its first tokens. */
  private Symbol line(EObject line, int naming, SymbolType kind) {
    Span span = Spans.of(line);
    int first = tokens.indexAt(span.offset());
    int end = tokens.indexAt(span.end());
    int split = Math.min(end, first + naming);
    String name = shown(EntityLabels.oneLine(tokens, first, split), UNNAMED);
    String detail = EntityLabels.oneLine(tokens, split, end);
    return new Symbol(name, detail, kind, span, firstToken(span), List.of());
  }

  private List<Symbol> steps(List<Step> steps) {
    List<Symbol> symbols = new ArrayList<>(steps.size());
    for (Step step : steps) {
      Span span = Spans.of(step);
      Span first = firstToken(span);
      String name = shown(step.getName(), "step " + (symbols.size() + 1));
      String detail = upToBrace(step.getName() == null ? span.offset() : first.end(), span.end());
      symbols.add(new Symbol(name, detail, SymbolType.STEP, span, first, List.of()));
    }
    return symbols;
  }

  private Symbol named(Named named, SymbolType kind, String detail, List<Symbol> children) {
    Span span = Spans.of(named);
    Span nameSpan = within(span, Spans.ofName(named));
    return new Symbol(shown(named.getName(), UNNAMED), detail, kind, span, nameSpan, children);
  }

  private String upToBrace(int from, int to) {
    int first = tokens.indexAt(from);
    int end = first;
    while (end < tokens.size() && tokens.start(end) < to && !tokens.is(end, "{")) {
      end++;
    }
    return Phrasing.printable(EntityLabels.oneLine(tokens, first, end));
  }

  private Span firstToken(Span span) {
    int token = tokens.indexAt(span.offset());
    return token < tokens.size() ? within(span, tokens.span(token)) : span;
  }

  /** Falls back to the whole where a syntax error has left the part's span outside it. */
  private static Span within(Span whole, Span part) {
    return whole.offset() <= part.offset() && part.end() <= whole.end() ? part : whole;
  }

  private static String shown(@Nullable String name, String otherwise) {
    return name == null || name.isBlank() ? otherwise : Phrasing.printable(name);
  }
}
