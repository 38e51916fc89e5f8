package org.shopwright.language.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Violation;
import org.shopwright.language.translation.Translation;

/**
 * What the engine found in a translated shop, for the checks that report it. It tracks which
 * violations have been reported, so it serves one validation only.
 */
public final class EngineVerdict {
  private final Translation translation;
  private final @Nullable Result result;
  private final Map<Class<?>, List<Violation>> unreported = new HashMap<>();

  private EngineVerdict(
      Translation translation, List<Violation> violations, @Nullable Result result) {
    this.translation = translation;
    this.result = result;
    for (Violation violation : violations) {
      unreported.computeIfAbsent(violation.getClass(), unused -> new ArrayList<>()).add(violation);
    }
  }

  /** What shows without solving. */
  public static EngineVerdict diagnose(Translation translation) {
    return new EngineVerdict(translation, Scheduler.diagnose(translation.problem()), null);
  }

  public static EngineVerdict of(Translation translation, Result result) {
    return new EngineVerdict(translation, result.violations(), result);
  }

  Translation translation() {
    return translation;
  }

  /** Null for a diagnosis. */
  @Nullable Result result() {
    return result;
  }

  /** Hands the violations of one class to the one check that reports them. */
  <T extends Violation> List<T> take(Class<T> type) {
    List<Violation> taken = unreported.remove(type);
    return taken == null ? List.of() : taken.stream().map(type::cast).toList();
  }

  void requireAllReported() {
    if (!unreported.isEmpty()) {
      throw new IllegalStateException("No check reports " + unreported.keySet());
    }
  }
}
