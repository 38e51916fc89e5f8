package org.shopwright.engine.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.shopwright.engine.internal.bounds.HeadsAndTails;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.Threads;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.problem.Objective;

/**
 * Spends one budget: it runs tasks on all threads, and keeps the best solution and the best bound.
 * Each task has its own seed, and results are taken in the order in which the tasks were given, so
 * the threads' timing decides nothing.
 */
final class WorkerPool implements AutoCloseable {
  /** A piece of the search. */
  interface Task {
    Solution run(Worker worker, SplitMix64 random, WorkCounter counter);
  }

  final CompiledProblem shop;
  final HeadsAndTails headsAndTails;
  final Budget budget;
  final SplitMix64 random;
  final Threads threads;
  private final SearchContext context;
  private final Objective objective;
  private final ThreadLocal<Worker> workers;
  private final Queue<CompletableFuture<Solution>> underWay = new ArrayDeque<>();
  private final Solution start;
  private volatile boolean halted;
  private volatile Cost bound;
  private Solution best;

  WorkerPool(SearchContext context, BoundedSolution from, Budget budget, long seed) {
    this.context = context;
    this.budget = budget;
    shop = context.shop();
    headsAndTails = context.headsAndTails();
    start = from.solution();
    best = start;
    bound = from.bound();
    objective = shop.problem.objective();
    random = new SplitMix64(seed);
    workers = ThreadLocal.withInitial(() -> new Worker(shop, headsAndTails, this::bound));
    threads = new Threads(budget.threads());
  }

  Solution best() {
    return best;
  }

  Cost bound() {
    return bound;
  }

  /** Takes a new bound if it is higher. No task may be under way. */
  void raiseTardinessBound(long tardiness) {
    bound = new Cost(bound.pinDelay(), Math.max(bound.tardiness(), tardiness), bound.makespan());
  }

  /** Returns what stands for the result of a task that was stopped before it began. */
  Solution skipped() {
    return start;
  }

  int tasksUnderWay() {
    return underWay.size();
  }

  /** Tells whether more tasks are wanted. */
  boolean hasWork() {
    return !mustStop() && !isOptimal(best.cost) && budget.progress() < 1;
  }

  /** Tells whether more tasks are wanted, and the tardiness is what they should lower. */
  boolean seeksLessTardiness() {
    return shop.tardinessLeads && best.cost.tardiness() > bound.tardiness() && hasWork();
  }

  boolean mustStop() {
    return halted || budget.isPastDeadline() || context.cancelled().getAsBoolean();
  }

  private boolean isOptimal(Cost cost) {
    return !bound.beats(cost, objective);
  }

  /** Starts a task that is expected to do so much work. */
  void give(long work, Task task) {
    budget.plan(work);
    long seed = random.nextLong();
    underWay.add(threads.start(() -> run(task, seed)));
  }

  private Solution run(Task task, long seed) {
    if (mustStop()) {
      return start;
    }
    Solution result =
        task.run(workers.get(), new SplitMix64(seed), new WorkCounter(this::mustStop));
    if (budget.isTimed() && isOptimal(result.cost)) {
      halted = true;
    }
    return result;
  }

  /** Runs one task on every lane, books the work that they did, and returns their results. */
  <T> List<T> onEveryLane(SplitMix64 seeds, BiFunction<SplitMix64, WorkCounter, T> task) {
    List<CompletableFuture<T>> tasks = new ArrayList<>();
    List<WorkCounter> counters = new ArrayList<>();
    for (int lane = 0; lane < budget.lanes(); lane++) {
      SplitMix64 own = new SplitMix64(seeds.nextLong());
      WorkCounter counter = new WorkCounter(this::mustStop);
      counters.add(counter);
      tasks.add(threads.start(() -> task.apply(own, counter)));
    }
    List<T> results = tasks.stream().map(Threads::await).toList();
    counters.forEach(counter -> budget.plan(counter.spent()));
    return results;
  }

  /** Waits for the oldest task and returns its result. */
  Solution take() {
    Solution result = Threads.await(underWay.remove());
    offer(result);
    return result;
  }

  /** Keeps a solution if it is the best so far. */
  void offer(Solution solution) {
    // Once the bound is met, the other tasks are cut short at a moment that chance decides.
    if (!isOptimal(best.cost) && solution.cost.beats(best.cost, objective)) {
      best = solution;
      if (isOptimal(best.cost)) {
        halted = true;
      }
    }
    context.listener().accept(best);
  }

  @Override
  public void close() {
    halted = true;
    threads.close();
  }
}
