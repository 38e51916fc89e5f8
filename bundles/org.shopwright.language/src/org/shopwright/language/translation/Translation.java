package org.shopwright.language.translation;

import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.engine.problem.Objective;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.NumericValues;
import org.shopwright.language.shop.GoalName;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.SolverName;

/** The engine's problem for a model without errors, and the map from it back to the model. */
public record Translation(Problem problem, SourceMap sourceMap) {
  public static Translation of(LinkedShop shop) {
    SourceMap map = new SourceMap(shop);
    ProblemBuilder builder = Problem.builder();
    new MachineTranslator(shop.times(), builder).add(shop.declarations().all(MachineList.class));
    JobTranslator jobs = new JobTranslator(shop.times(), map, builder);
    shop.declarations().jobs().forEach(jobs::add);
    shop.declarations().all(PlanLine.class).forEach(jobs::add);
    if (shop.declarations().header().map(Header::getGoal).orElse(null) == GoalName.MAKESPAN) {
      builder.minimize(Objective.MAKESPAN);
    }
    return new Translation(builder.build(), map);
  }

  /** The solver settings in a header that has no errors. */
  public static Settings settingsOf(Header header) {
    Settings settings = Settings.DEFAULT;
    if (header.getSolver() == SolverName.SEQUENCE_LIST) {
      settings = settings.withSolver(Solver.SEQUENCE_LIST);
    }
    if (header.getLimit() != null) {
      settings = settings.withTimeLimit(NumericValues.limit(header));
    }
    return header.getSeed() == null ? settings : settings.withSeed(NumericValues.seed(header));
  }
}
