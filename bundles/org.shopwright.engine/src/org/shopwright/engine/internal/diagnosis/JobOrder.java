package org.shopwright.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Violation.Circle;

/** Follows {@code after} without recursion, to order the jobs and to find circles. */
final class JobOrder {
  private static final int UNSEEN = -1;
  private static final int DONE = -2;

  private final List<Job> jobs;
  private final List<Job> order = new ArrayList<>();
  private final List<Circle> circles = new ArrayList<>();
  private final int[] depthOf;
  private final int[] path;
  private final int[] followed;

  JobOrder(Problem problem) {
    jobs = problem.jobs();
    depthOf = new int[jobs.size()];
    path = new int[jobs.size()];
    followed = new int[jobs.size()];
    Arrays.fill(depthOf, UNSEEN);
    for (int job = 0; job < jobs.size(); job++) {
      if (depthOf[job] == UNSEEN) {
        walkFrom(job);
      }
    }
  }

  /** Returns the jobs, each behind those that it comes after, unless there is a circle. */
  List<Job> jobs() {
    return order;
  }

  /** Returns only circles that share no job; listing all could take exponential space. */
  List<Circle> circles() {
    return circles;
  }

  private void walkFrom(int root) {
    int depth = 0;
    int reportedDepth = -1;
    path[0] = root;
    depthOf[root] = 0;
    while (depth >= 0) {
      Job job = jobs.get(path[depth]);
      if (followed[job.index()] == job.after().size()) {
        depthOf[job.index()] = DONE;
        order.add(job);
        reportedDepth = Math.min(reportedDepth, --depth);
        continue;
      }
      int next = job.after().get(followed[job.index()]++);
      if (depthOf[next] == UNSEEN) {
        path[++depth] = next;
        depthOf[next] = depth;
      } else if (depthOf[next] > reportedDepth) {
        circles.add(new Circle(Arrays.stream(path, depthOf[next], depth + 1).boxed().toList()));
        reportedDepth = depth;
      }
    }
  }
}
