package org.shopwright.language.validation;

import java.util.List;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.language.text.Names;
import org.shopwright.report.Phrasing;
import org.shopwright.report.TimeFormat;

/** Names a problem's parts and times as its own file writes them. */
record ProblemTerms(Problem problem, TimeFormat time) {
  String job(int job) {
    return Names.shown(problem.jobs().get(job).name());
  }

  String jobOf(int operation) {
    return job(problem.operations().get(operation).job());
  }

  String machine(int machine) {
    return Names.shown(problem.machines().get(machine).name());
  }

  /** As in a plan: {@code A step 2} or {@code A step cut}. */
  String step(int index) {
    Operation operation = problem.operations().get(index);
    String step = operation.name().map(Names::shown).orElse(Integer.toString(operation.step()));
    return jobOf(index) + " step " + step;
  }

  String family(int operation) {
    return Names.shown(problem.operations().get(operation).family());
  }

  String list(List<String> names, int most) {
    return Phrasing.list(names, most);
  }

  String duration(long duration) {
    return time.duration(duration);
  }

  String moment(long moment) {
    return time.moment(moment);
  }
}
