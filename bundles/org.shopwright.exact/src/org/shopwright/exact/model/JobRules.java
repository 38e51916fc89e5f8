package org.shopwright.exact.model;

import static org.shopwright.exact.model.ModelWriter.minus;
import static org.shopwright.exact.model.ModelWriter.plus;

import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Lag;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.HardRule.RuleKind;
import org.shopwright.exact.time.KeptRules;
import org.shopwright.exact.time.WorkWay;

/** The order of a job's steps, their lags and lots, and the pins and deadlines. */
final class JobRules {
  private final ModelWriter model;
  private final Problem problem;
  private final List<ModelStep> steps;
  private final KeptRules kept;

  JobRules(ModelWriter model, Problem problem, List<ModelStep> steps, KeptRules kept) {
    this.kept = kept;
    this.model = model;
    this.problem = problem;
    this.steps = steps;
  }

  void add() {
    problem.jobs().forEach(this::addJob);
    problem.pins().stream()
        .filter(it -> kept.has(RuleKind.PIN, it.operation()))
        .forEach(this::addPin);
  }

  LinearExpr endOf(Job job) {
    return plus(steps.get(job.last().index()).end.time, job.last().waitAfter());
  }

  private void addJob(Job job) {
    ModelStep first = steps.get(job.first().index());
    kept.deadlineOf(job).ifPresent(deadline -> model.atMost(endOf(job), deadline));
    if (kept.has(RuleKind.RESUMPTION, job.index())) {
      model.atMost(first.start.time, job.resumption().latest().orElseThrow());
    }
    for (int other : job.after()) {
      Operation last = problem.jobs().get(other).last();
      addOrder(steps.get(last.index()), last.waitAfter(), first);
    }
    for (Operation operation : job.operations().subList(0, job.operations().size() - 1)) {
      ModelStep step = steps.get(operation.index());
      ModelStep next = steps.get(operation.index() + 1);
      if (operation.overlapsNext()) {
        addLots(step, next);
      } else {
        addOrder(step, operation.waitAfter(), next);
      }
      for (Lag lag : operation.lags()) {
        ModelStep later = steps.get(operation.index() + lag.ahead());
        if (lag.ahead() > 1) {
          addOrder(step, lag.least(), later);
        }
        if (lag.greatest().isPresent() && kept.has(RuleKind.GREATEST_LAG, operation.index())) {
          model.atMost(minus(later.start.time, step.end.time), lag.greatest().getAsLong());
        }
      }
    }
  }

  private void addOrder(ModelStep earlier, long wait, ModelStep later) {
    later.follow(earlier);
    if (wait > 0) {
      model.atLeast(later.start.time, plus(earlier.end.time, wait), later.inside);
    }
  }

  private void addLots(ModelStep step, ModelStep next) {
    long wait = step.operation.waitAfter();
    model.atLeast(next.end.time, step.end.time);
    next.takeTurnAfter(step);

    OptionalLong handedOn = step.operation.firstLotDone();
    if (handedOn.isPresent()) {
      model.atLeast(next.start.time, handedOn.getAsLong() + wait, next.inside);
    } else {
      Predicate<WorkWay> early = way -> way.choice().firstLot() < way.choice().duration();
      TimePoint done = step.work.pointAfter(way -> way.choice().firstLot(), early);
      model.equal(done.time, step.end.time, step.work.takes(early).not());
      model.atLeast(next.start.time, plus(done.time, wait), next.inside);
    }

    // The last lot begins one instant before the first unit of its work is done.
    Predicate<WorkWay> late = way -> way.choice().lastLot() < way.choice().duration();
    TimePoint begun =
        next.work.pointAfter(way -> way.choice().duration() - way.choice().lastLot() + 1, late);
    Literal inLots = next.work.takes(late);
    model.atLeast(begun.time, plus(step.end.time, wait + 1), next.inside, inLots);
    model.atLeast(next.start.time, plus(step.end.time, wait), next.inside, inLots.not());
  }

  private void addPin(Pin pin) {
    ModelStep step = steps.get(pin.operation());
    model.equal(step.start.time, pin.start());
    pin.end().ifPresent(end -> model.equal(step.end.time, end));
    pin.machine().ifPresent(machine -> model.oneOf(List.of(step.isOn(machine))));
  }
}
