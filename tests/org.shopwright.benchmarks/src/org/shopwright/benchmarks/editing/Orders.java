package org.shopwright.benchmarks.editing;

import java.util.Random;

/**
 * Writes a dated shop of any size: jobs of ten named steps, and a plan that pins every tenth job.
 */
final class Orders {
  private static final int STEPS = 10;
  private static final int MACHINES = 40;

  private Orders() {}

  static String text(int operations) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("shop { start 2027-03-15 06:00  limit 1s }\n");
    StringBuilder plan = new StringBuilder("plan {\n");
    for (int machine = 0; machine < MACHINES; machine++) {
      text.append("machine M").append(machine).append('\n');
    }
    for (int job = 0; job < operations / STEPS; job++) {
      text.append("// Order ").append(job).append('\n');
      text.append("job \"SO-").append(job).append("\" due ").append(job + 2).append("d {\n");
      for (int step = 0; step < STEPS; step++) {
        text.append("  op").append(step).append(" on M").append((job + 3 * step) % MACHINES);
        text.append(" for ").append(1 + random.nextInt(99)).append("min family F");
        text.append(random.nextInt(5)).append('\n');
      }
      text.append("}\n");
      if (job % 10 == 0) {
        plan.append("  \"SO-").append(job).append("\" step op0 at ").append(job).append("d\n");
      }
    }
    return text.append(plan).append("}\n").toString();
  }
}
