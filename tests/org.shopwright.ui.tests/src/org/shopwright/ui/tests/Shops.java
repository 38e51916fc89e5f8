package org.shopwright.ui.tests;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Texts that several tests share. The small ones are proved optimal at once. */
final class Shops {
  /** Makespan 7. Operations: 0 and 1 are A's, 2 is B's. */
  static final String SMALL =
      """
      machines Saw, Mill, Lathe

      job A { cut on Saw for 3  on Mill for 4 }
      job B { on Lathe for 2 or Saw for 6 }
      """;

  /** One of the jobs has to be late, which only a schedule shows. */
  static final String LATE =
      """
      machine Saw
      job A due 3 { on Saw for 3 }
      job B due 4 { on Saw for 3 }
      """;

  private Shops() {}

  /** A classic job shop, in which every job visits every machine in a random order. */
  static String random(String header, int jobs, int machines, String jobClause) {
    Random random = new Random(1);
    List<String> names = new ArrayList<>();
    for (int machine = 1; machine <= machines; machine++) {
      names.add("M" + machine);
    }
    StringBuilder text = new StringBuilder(header + "\nmachines " + String.join(", ", names));
    for (int job = 1; job <= jobs; job++) {
      Collections.shuffle(names, random);
      text.append("\njob J").append(job).append(' ').append(jobClause).append(" {\n");
      for (String name : names) {
        text.append("    on ").append(name).append(" for ").append(1 + random.nextInt(99));
        text.append('\n');
      }
      text.append("}\n");
    }
    return text.toString();
  }
}
