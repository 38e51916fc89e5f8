package org.shopwright.language.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.validation.Check;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Citation;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.RoutingDeclaration;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.text.Names;

/** Declared names are not empty, and unique within their kind. */
final class NameValidator extends TopicValidator {
  @Check
  @PaperConstraint(1)
  void checkNamesAreUnique(ShopFile file) {
    Declarations declarations = shop().declarations();
    distinct(declarations.calendars());
    distinct(declarations.stations());
    distinct(declarations.routings());
    distinct(declarations.jobs());
  }

  @Check
  @PaperConstraint(1)
  void checkStepNamesAreUnique(RoutingDeclaration routing) {
    distinct(routing.getSteps());
  }

  @Check
  @PaperConstraint(1)
  void checkStepNamesAreUnique(JobDeclaration job) {
    distinct(job.getSteps());
  }

  private void distinct(List<? extends Named> declared) {
    Map<String, Named> firsts = new HashMap<>();
    for (Named named : declared) {
      String name = named.getName();
      Named first = name == null ? null : firsts.putIfAbsent(name, named);
      if (name != null && name.isBlank()) {
        error(
            Code.EMPTY_NAME,
            Spans.ofName(named),
            "A %s's name cannot be empty.",
            DeclarationKind.of(named.eClass()).noun());
      } else if (first != null) {
        error(
            Code.DUPLICATE_NAME,
            Spans.ofName(named),
            "There already is a %s named %s, on %s. Give each its own name " + Citation.KNOWN + ".",
            DeclarationKind.of(first.eClass()).noun(),
            Names.shown(name),
            shop().lineOf(Spans.ofName(first), Spans.ofName(named)));
      }
    }
  }
}
