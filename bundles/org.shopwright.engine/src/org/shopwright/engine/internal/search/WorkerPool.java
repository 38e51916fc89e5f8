package org.shopwright.engine.internal.search;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.timing.Solution;
import org.shopwright.engine.problem.Objective;

/**
 * Runs tasks on all threads and keeps the best result. Each task has its own seed, and results are
 * taken in the order in which the tasks were given, so the threads' timing decides nothing.
 */
final class WorkerPool implements AutoCloseable {
  /** A piece of the search. */
  interface Task {
    Solution run(Worker worker, SplitMix64 random, WorkCounter counter);
  }

  final Budget budget;
  final SplitMix64 random;
  private final SearchContext job;
  private final Objective objective;
  private final ExecutorService threads;
  private final ThreadLocal<Worker> workers;
  private final Queue<CompletableFuture<Solution>> underWay = new ArrayDeque<>();
  private final Solution start;
  private volatile boolean halted;
  private Solution best;

  WorkerPool(SearchContext job, Solution start, Budget budget, long seed) {
    this.job = job;
    this.budget = budget;
    this.start = start;
    best = start;
    objective = job.shop().problem.objective();
    random = new SplitMix64(seed);
    workers =
        ThreadLocal.withInitial(() -> new Worker(job.shop(), job.headsAndTails(), job.bound()));
    threads = Executors.newFixedThreadPool(budget.threads(), WorkerPool::daemon);
  }

  private static Thread daemon(Runnable body) {
    Thread thread = new Thread(body, "Shopwright search");
    thread.setDaemon(true);
    return thread;
  }

  Solution best() {
    return best;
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

  boolean mustStop() {
    return halted || budget.isPastDeadline() || job.cancelled().getAsBoolean();
  }

  private boolean isOptimal(Cost cost) {
    return !job.bound().beats(cost, objective);
  }

  /** Starts a task that is expected to do so much work. */
  void give(long work, Task task) {
    budget.plan(work);
    long seed = random.nextLong();
    underWay.add(CompletableFuture.supplyAsync(() -> run(task, seed), threads));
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

  /** Waits for the oldest task and returns its result. */
  Solution take() {
    Solution result;
    try {
      result = underWay.remove().join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
    offer(result);
    return result;
  }

  /** Keeps a solution if it is the best so far. */
  void offer(Solution solution) {
    // Once the goal is met, the other tasks are cut short at a moment that chance decides.
    if (!isOptimal(best.cost) && solution.cost.beats(best.cost, objective)) {
      best = solution;
      if (isOptimal(best.cost)) {
        halted = true;
      }
    }
    job.listener().accept(best);
  }

  @Override
  public void close() {
    halted = true;
    threads.shutdown();
  }
}
