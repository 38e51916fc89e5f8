package org.shopwright.language.model;

import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.shopwright.language.shop.FactLine;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.StateName;
import org.shopwright.language.syntax.ParsedSource;
import org.shopwright.language.syntax.Tokens;

/** A shop's progress by job. It leaves out a line with an unknown name or an invalid value. */
public final class ProgressLog {
  private final Map<JobDeclaration, JobProgress> jobs = new LinkedHashMap<>();
  private final Map<FactLine, StepRun> runs = new IdentityHashMap<>();

  public ProgressLog(Declarations declarations, Times times) {
    for (FactLine line : declarations.all(FactLine.class)) {
      Optional<StepRun> run =
          line.getJob() == null ? Optional.empty() : read(line, declarations, times);
      if (run.isPresent()) {
        runs.put(line, run.get());
        jobs.computeIfAbsent(line.getJob(), JobProgress::new).add(run.get());
      }
    }
  }

  /** A job's progress; it has no lines if the job has not begun. */
  public JobProgress of(JobDeclaration job) {
    JobProgress known = jobs.get(job);
    return known == null ? new JobProgress(job) : known;
  }

  public Optional<StepRun> of(FactLine line) {
    return Optional.ofNullable(runs.get(line));
  }

  /** The jobs that have lines. */
  public Collection<JobProgress> begun() {
    return Collections.unmodifiableCollection(jobs.values());
  }

  private static Optional<StepRun> read(FactLine line, Declarations declarations, Times times) {
    try {
      int step = declarations.position(line);
      boolean named =
          step > 0
              ? step <= Declarations.stepsOf(line.getJob()).size()
              : line.getState() == StateName.DONE && !hasStepKeyword(line);
      return !named
          ? Optional.empty()
          : Optional.of(
              new StepRun(
                  line,
                  step,
                  times.optional(line, Literals.STEP_LINE__START),
                  times.optional(line, Literals.STEP_LINE__END),
                  line.getMade() == null
                      ? OptionalLong.empty()
                      : OptionalLong.of(NumericValues.made(line)),
                  times.optional(line, Literals.FACT_LINE__LEFT)));
    } catch (InvalidValueException e) {
      return Optional.empty();
    }
  }

  /** Whether a line means a step, even one that does not exist. */
  public static boolean hasStepKeyword(FactLine line) {
    Tokens tokens = ParsedSource.of(line).syntax().tokens();
    return tokens.is(tokens.next(tokens.indexAt(Spans.of(line).offset())), "step");
  }
}
