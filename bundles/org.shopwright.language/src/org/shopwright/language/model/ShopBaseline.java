package org.shopwright.language.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Baseline.PlannedStep;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.source.BaselineFault;
import org.shopwright.language.source.BaselineSource;
import org.shopwright.report.TimeFormat;
import org.shopwright.report.format.InvalidReportException;
import org.shopwright.report.format.StoredReport;

/** The baseline that a shop names, read and matched to it; or why there is none to use. */
public final class ShopBaseline {
  private static final ShopBaseline NONE =
      new ShopBaseline(Optional.empty(), Optional.empty(), TimeFormat.PLAIN);

  private final Optional<StoredReport> report;
  private final Optional<BaselineFault> fault;
  private final Optional<Baseline> plan;

  private ShopBaseline(
      Optional<StoredReport> report, Optional<BaselineFault> fault, TimeFormat format) {
    this.report = report;
    this.fault = fault;
    plan = report.map(stored -> stored.baselineFor(format));
  }

  /** The baseline of the header's clause, from the file that was read for it. */
  public static ShopBaseline of(Declarations shop, Times times, Optional<BaselineSource> read) {
    Optional<String> path = shop.header(Literals.HEADER__BASELINE).map(Header::getBaseline);
    if (path.isEmpty()) {
      return NONE;
    }
    return read.filter(source -> source.path().equals(path.get()))
        .map(source -> from(source, shop, times))
        .orElseGet(
            () -> unusable(new BaselineFault(Code.MISSING_BASELINE, "is not read for this text")));
  }

  /** What a file would be as a shop's baseline. */
  public static ShopBaseline from(BaselineSource source, Declarations shop, Times times) {
    if (source.fault().isPresent()) {
      return unusable(source.fault().get());
    }
    try {
      StoredReport stored = StoredReport.read(source.text());
      return mismatch(stored, shop, times.format())
          .map(ShopBaseline::unusable)
          .orElseGet(() -> new ShopBaseline(Optional.of(stored), Optional.empty(), times.format()));
    } catch (InvalidReportException e) {
      return unusable(new BaselineFault(Code.INVALID_BASELINE, String.valueOf(e.getMessage())));
    }
  }

  private static ShopBaseline unusable(BaselineFault fault) {
    return new ShopBaseline(Optional.empty(), Optional.of(fault), TimeFormat.PLAIN);
  }

  private static Optional<BaselineFault> mismatch(
      StoredReport stored, Declarations shop, TimeFormat format) {
    if (sharesNone(stored.machines(), shop.all(MachineDeclaration.class))) {
      return Optional.of(
          new BaselineFault(
              Code.FOREIGN_BASELINE, "is of another shop: it has none of these machines"));
    }
    if (!stored.planned().isEmpty()
        && !shop.jobs().isEmpty()
        && stored.time().hasUnits() != format.hasUnits()) {
      String reason =
          format.hasUnits()
              ? "counts in plain numbers, but this shop uses units"
              : "counts in seconds, but this shop uses plain numbers";
      return Optional.of(new BaselineFault(Code.INVALID_BASELINE, reason));
    }
    return sharesNone(stored.jobs(), shop.jobs())
        ? Optional.of(new BaselineFault(Code.OUTDATED_BASELINE, "has none of this shop's jobs"))
        : Optional.empty();
  }

  private static boolean sharesNone(Set<String> names, List<? extends Named> declared) {
    return !names.isEmpty()
        && !declared.isEmpty()
        && declared.stream()
            .map(Named::getName)
            .filter(Objects::nonNull)
            .noneMatch(names::contains);
  }

  public Optional<BaselineFault> fault() {
    return fault;
  }

  /** The work that was left when it was set, in the shop's times. */
  public Optional<Baseline> plan() {
    return plan;
  }

  /** Whether the shop has been edited since. A report without a revision tells by its machines. */
  public boolean predates(String revision, List<MachineDeclaration> machines) {
    Set<String> names = machines.stream().map(Named::getName).collect(Collectors.toSet());
    return report
        .filter(
            it ->
                it.revision().isEmpty()
                    ? !it.machines().equals(names)
                    : !it.revision().equals(revision))
        .isPresent();
  }

  /** How it plans a step that was not finished when it was set. */
  public Optional<PlannedStep> plannedStep(JobDeclaration job, int position) {
    return plan.flatMap(it -> it.job(job.getName())).flatMap(it -> find(it.steps(), job, position));
  }

  /** The name of the machine on which it has a step, finished or not. */
  public Optional<String> machineOf(JobDeclaration job, int position) {
    return plannedStep(job, position)
        .or(
            () ->
                report
                    .map(it -> it.finishedSteps().get(job.getName()))
                    .flatMap(steps -> find(steps, job, position)))
        .map(PlannedStep::machine);
  }

  private static Optional<PlannedStep> find(
      List<PlannedStep> steps, JobDeclaration job, int position) {
    Optional<String> name =
        Optional.ofNullable(Declarations.stepsOf(job).get(position - 1).getName());
    return steps.stream()
        .filter(
            step ->
                name.isPresent() && step.name().isPresent()
                    ? step.name().equals(name)
                    : step.step() == position)
        .findFirst();
  }
}
