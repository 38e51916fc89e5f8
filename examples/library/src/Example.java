import org.shopwright.engine.Scheduler;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;

/** Schedules two jobs on two machines. It needs only the engine's jar. */
public final class Example {
  private Example() {}

  /** Prints the schedule. */
  public static void main(String[] arguments) {
    ProblemBuilder shop = Problem.builder();
    int saw = shop.machine("Saw");
    int mill = shop.machine("Mill");

    JobBuilder bracket = shop.job("Bracket").due(12);
    bracket.step(saw, 3);
    bracket.step(mill, 3);
    JobBuilder frame = shop.job("Frame").due(9);
    frame.step(saw, 2);
    frame.step(mill, 3);

    Problem problem = shop.build();
    Result result = Scheduler.solve(problem);
    Schedule schedule = result.schedule().orElseThrow();

    System.out.println(result.status() + ", makespan " + schedule.makespan());
    for (Job job : problem.jobs()) {
      for (Operation step : job.operations()) {
        int index = step.index();
        String machine = problem.machines().get(schedule.machine(index)).name();
        System.out.printf(
            "%s on %s from %d to %d%n",
            job.name(), machine, schedule.start(index), schedule.end(index));
      }
    }
  }
}
