package org.shopwright.engine.internal.reinsertion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.shopwright.engine.internal.support.SplitMix64;
import org.shopwright.engine.internal.timing.CompiledProblem;

/** Chooses the jobs to take out: changed ones, those that hold up late ones, and their rivals. */
final class JobChoice {
  private static final int MOST_JOBS = 4;

  // Each share is of the choices that the one before it leaves. The results hardly depend on them.
  private static final int NEIGHBOUR_PERCENT = 30;
  private static final int RIVAL_PERCENT = 40;
  private static final int CHANGED_PERCENT = 60;
  private static final int CRITICAL_PERCENT = 80;

  /** A missed pin gets the attention of so many late jobs. */
  private static final int PIN_BLAME = 30;

  private final OpenPart part;
  private final LoosePlan plan;
  private final CompiledProblem shop;

  /** The weight of the late jobs whose critical paths run through each node. */
  private final double[] blame;

  private final int[] critical;

  /** Running sums, over the critical steps, of the harm that each does for its job's weight. */
  private final double[] harm;

  private final int[] changed;
  private int criticalCount;
  private int changedCount;
  private int from;
  private int to;

  JobChoice(OpenPart part) {
    this.part = part;
    plan = part.plan;
    shop = plan.shop;
    blame = new double[shop.none + 1];
    critical = new int[shop.size];
    harm = new double[shop.size + 1];
    changed = new int[shop.size];
  }

  /** Lists the critical and the changed steps at these places. */
  void survey(int first, int beyond) {
    from = first;
    to = beyond;
    Arrays.fill(blame, 0);
    criticalCount = 0;
    changedCount = 0;
    double sum = 0;
    for (int place = shop.size - 1; place >= from; place--) {
      int op = plan.order[place];
      boolean listed = place < to && plan.held.movable[op];
      if (listed && plan.differs(op)) {
        changed[changedCount++] = op;
      }
      blame[op] += plan.end[op] > shop.due[op] ? shop.weight[op] : 0;
      blame[op] += plan.missed > 0 && plan.miss(op) > 0 ? PIN_BLAME * plan.held.meanWeight : 0;
      if (blame[op] > 0) {
        blame[shop.holdUp(op, plan.machine[op], plan.before[op], plan.end, false)] += blame[op];
        if (listed) {
          sum += blame[op] * (plan.duration[op] + 1) / Math.max(1, shop.weight[op]);
          harm[criticalCount + 1] = sum;
          critical[criticalCount++] = op;
        }
      }
    }
  }

  /** Returns a step of the surveyed places, most likely a changed or a critical one. */
  int anyStep(SplitMix64 random) {
    if (changedCount > 0 && random.percent(CHANGED_PERCENT)) {
      return changed[random.below(changedCount)];
    }
    if (criticalCount > 0 && random.percent(CRITICAL_PERCENT)) {
      return critical[random.weighted(harm, criticalCount)];
    }
    return plan.order[from + random.below(to - from)];
  }

  /** Returns the steps of a few jobs in the open part, in the order in which to put them back. */
  List<Stretch> choose(SplitMix64 random) {
    List<Stretch> chosen = new ArrayList<>();
    for (int left = 1 + random.below(MOST_JOBS); left > 0; left--) {
      int op;
      if (!chosen.isEmpty() && random.percent(NEIGHBOUR_PERCENT)) {
        op = neighbour(stepOf(chosen.get(chosen.size() - 1), random), random);
      } else if (!chosen.isEmpty() && random.percent(RIVAL_PERCENT)) {
        op = rival(stepOf(chosen.get(0), random), random);
      } else {
        op = anyStep(random);
      }
      if (part.canTake(op) && isApart(op, chosen)) {
        chosen.add(part.around(op));
      }
    }
    for (int i = chosen.size(); i > 1; i--) {
      Collections.swap(chosen, i - 1, random.below(i));
    }
    return chosen;
  }

  private static int stepOf(Stretch stretch, SplitMix64 random) {
    return stretch.first() + random.below(stretch.length());
  }

  /** Returns a node near a step on its machine, or near the place that the baseline gave it. */
  private int neighbour(int op, SplitMix64 random) {
    int planned = plan.held.match.previous[op];
    boolean back = planned >= 0 && plan.differs(op) && random.coin();
    int[] direction = random.coin() ? plan.after : plan.before;
    int node = back ? planned : op;
    for (int hops = random.below(3) + (back ? 0 : 1); hops > 0 && node < shop.size; hops--) {
      node = direction[node];
    }
    return node;
  }

  /** Returns a node that has a step's machine at some time when its job was waiting. */
  private int rival(int op, SplitMix64 random) {
    long release = shop.release[shop.problem.jobs().get(shop.job[op]).first().index()];
    long time = release + (long) (random.fraction() * random.fraction() * (plan.end[op] - release));
    int node = op;
    while (plan.rank[plan.before[node]] >= from && plan.end[plan.before[node]] > time) {
      node = plan.before[node];
    }
    return node;
  }

  /**
   * Jobs that wait for each other are not out together, so that each finds its place by the other.
   */
  private boolean isApart(int op, List<Stretch> chosen) {
    for (Stretch other : chosen) {
      if (shop.job[other.first()] == shop.job[op]
          || shop.routes.linksJobs && isLinked(op) && isLinked(other.first())) {
        return false;
      }
    }
    return true;
  }

  private boolean isLinked(int op) {
    return shop.routes.awaiting[plan.held.last[op]].length > 0
        || !shop.problem.jobs().get(shop.job[op]).after().isEmpty();
  }
}
