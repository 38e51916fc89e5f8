package org.shopwright.language.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.ComposedChecks;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.text.FindingList;
import org.shopwright.report.Finding;

/**
 * Runs the checks of all topics. {@code FAST} checks read the model; {@code NORMAL} checks report
 * what the engine found in its translation. A check on a {@link ShopFile} is about the whole shop:
 * it runs once, for the main source, and before all others.
 */
@ComposedChecks(
    validators = {
      NameValidator.class,
      ReferenceValidator.class,
      ClauseValidator.class,
      TimeValidator.class,
      CalendarValidator.class,
      MachineValidator.class,
      ResourceValidator.class,
      JobValidator.class,
      StepValidator.class,
      FlowValidator.class,
      PlanLineValidator.class,
      ProgressLineValidator.class,
      ProgressOrderValidator.class,
      BaselineValidator.class,
      UseValidator.class,
      SizeValidator.class,
      JobViolationValidator.class,
      LagViolationValidator.class,
      DeadlineValidator.class,
      ConflictValidator.class,
      FlowViolationValidator.class,
      PlanConstraintValidator.class,
      PinViolationValidator.class,
      PresentViolationValidator.class,
      SolverNoteValidator.class,
      StaffingValidator.class,
      StaffedPlanValidator.class
    })
public final class ShopValidator extends AbstractDeclarativeValidator {
  private static final int MOST_OF_A_KIND = 1000;

  private final Map<Class<?>, List<MethodWrapper>> sortedChecks = new ConcurrentHashMap<>();

  /** The syntax errors and what the model's checks find. Without errors it can be translated. */
  public List<Finding> checkModel(LinkedShop shop) {
    FindingList findings = shop.newFindings();
    findings.addAll(shop.syntaxErrors());
    if (shop.files().isComplete()) {
      FindingCollector collector = new FindingCollector(shop, findings, MOST_OF_A_KIND);
      run(
          CheckMode.FAST_ONLY,
          new ValidationRun(shop, collector, null),
          shop.declarations().objects());
    }
    return findings.sorted();
  }

  /** Adds the findings for the engine's violations and late jobs. */
  public void checkViolations(LinkedShop shop, EngineVerdict verdict, FindingList findings) {
    FindingCollector collector = new FindingCollector(shop, findings, Integer.MAX_VALUE);
    run(CheckMode.NORMAL_ONLY, new ValidationRun(shop, collector, verdict), List.of());
    verdict.requireAllReported();
  }

  private void run(CheckMode mode, ValidationRun run, List<EObject> contents) {
    Map<Object, Object> context =
        new HashMap<>(Map.of(CheckMode.KEY, mode, ValidationRun.class, run));
    BasicDiagnostic strays = new BasicDiagnostic();
    validate(run.shop().main().model(), strays, context);
    for (EObject object : contents) {
      validate(object, strays, context);
    }
    if (!strays.getChildren().isEmpty()) {
      throw new IllegalStateException("A check must report with a Code and a Span: " + strays);
    }
  }

  /** No injector tells it the language, and it meets no other. */
  @Override
  public boolean isLanguageSpecific() {
    return false;
  }

  @Override
  protected AbstractDeclarativeValidator newInstance(
      Class<? extends AbstractDeclarativeValidator> topic) {
    try {
      return topic.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot create " + topic, e);
    }
  }

  /** Reflection lists methods in no fixed order, but where a flood is cut short must not vary. */
  @Override
  protected List<MethodWrapper> getMethodsForType(EObject object) {
    List<MethodWrapper> checks = sortedChecks.get(object.getClass());
    if (checks == null) {
      checks = new ArrayList<>(super.getMethodsForType(object));
      checks.sort(Comparator.comparing(check -> check.getMethod().toString()));
      sortedChecks.put(object.getClass(), checks);
    }
    return checks;
  }
}
