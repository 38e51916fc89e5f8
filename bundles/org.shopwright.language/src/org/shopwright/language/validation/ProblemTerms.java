package org.shopwright.language.validation;

import java.util.List;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.language.text.Names;
import org.shopwright.report.Phrasing;
import org.shopwright.report.ShopContext;
import org.shopwright.report.TimeFormat;

/** Names a problem's parts and times as its own file writes them. */
record ProblemTerms(Problem problem, TimeFormat time, ShopContext context) {
  private static final int MOST_NAMED = 5;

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

  String resource(int resource) {
    return Names.shown(problem.resources().get(resource).name());
  }

  /** One resource by its name; several by their group's, if they have one. */
  String resources(List<Integer> resources) {
    String skill = resources.size() > 1 ? context.skills().get(resources) : null;
    return skill == null
        ? list(resources.stream().map(this::resource).toList(), MOST_NAMED)
        : Names.shown(skill);
  }

  /** As after {@code with}: {@code 2 of Fitters}. */
  String demand(Demand demand) {
    return (demand.count() == 1 ? "" : demand.count() + " of ") + resources(demand.candidates());
  }

  String demands(List<Demand> demands) {
    return list(demands.stream().map(this::demand).toList(), MOST_NAMED);
  }

  String steps(List<Integer> operations) {
    return list(operations.stream().map(this::step).toList(), MOST_NAMED);
  }

  /** Whether some way to do an operation needs people or tools. */
  boolean isAttended(int operation) {
    return problem.operations().get(operation).choices().stream()
        .anyMatch(choice -> !choice.demands().isEmpty());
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
