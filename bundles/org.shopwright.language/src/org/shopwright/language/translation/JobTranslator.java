package org.shopwright.language.translation;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Lag;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.StepBuilder;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.NumericValues;
import org.shopwright.language.model.Times;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.Step;
import org.shopwright.language.shop.StepOption;

/** Adds jobs with their steps, and the lines of the plan. */
record JobTranslator(Times times, SourceMap map, ProblemBuilder builder) {
  void add(JobDeclaration declared) {
    JobBuilder job = builder.job(declared.getName()).weight(NumericValues.weight(declared));
    // An order that was released before the shop's start is simply there.
    job.release(Math.max(0, times.of(declared, Literals.JOB_DECLARATION__RELEASE)));
    if (declared.getDue() != null) {
      job.due(times.of(declared, Literals.JOB_DECLARATION__DUE));
    }
    declared.getPredecessors().forEach(other -> job.after(map.index(other.getJob())));
    long pieces = NumericValues.pieces(declared);
    Declarations.stepsOf(declared).forEach(step -> add(job, step, pieces));
  }

  void add(PlanLine line) {
    Pin pin = Pin.at(map.operation(line), times.of(line, Literals.PLAN_LINE__START));
    if (line.getMachine() != null) {
      pin = pin.on(map.index(line.getMachine()));
    }
    builder.pin(line.getEnd() == null ? pin : pin.until(times.of(line, Literals.PLAN_LINE__END)));
  }

  private void add(JobBuilder job, Step declared, long pieces) {
    Iterator<Map.Entry<Integer, Long>> options = durations(declared, pieces).entrySet().iterator();
    Map.Entry<Integer, Long> first = options.next();
    StepBuilder step = job.step(first.getKey(), first.getValue());
    options.forEachRemaining(option -> step.or(option.getKey(), option.getValue()));
    step.family(Objects.requireNonNull(Declarations.familyOf(declared)));
    step.waitAfter(times.of(declared, Literals.STEP__WAIT));
    if (declared.getWithin() != null) {
      step.lag(new Lag(1, 0, OptionalLong.of(times.of(declared, Literals.STEP__WITHIN))));
    }
    if (declared.getName() != null) {
      step.named(declared.getName());
    }
    if (declared.isNonstop()) {
      step.nonstop();
    }
  }

  /** By machine; where a step names one twice, the shorter time. */
  private Map<Integer, Long> durations(Step step, long pieces) {
    Map<Integer, Long> durations = new LinkedHashMap<>();
    for (StepOption option : step.getOptions()) {
      long duration = times.of(option, pieces);
      for (MachineDeclaration machine : Declarations.machinesOf(option.getStation())) {
        durations.merge(map.index(machine), duration, Math::min);
      }
    }
    return durations;
  }
}
