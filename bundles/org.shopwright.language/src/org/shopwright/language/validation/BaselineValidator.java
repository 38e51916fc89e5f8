package org.shopwright.language.validation;

import org.eclipse.xtext.validation.Check;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.source.BaselineFault;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;

/** A baseline that cannot be used is never passed over in silence. */
final class BaselineValidator extends TopicValidator {
  @Check
  void checkBaselineCanBeUsed(ShopFile file) {
    BaselineFault fault = shop().baseline().fault().orElse(null);
    if (fault == null) {
      return;
    }
    Header header = shop().declarations().header(Literals.HEADER__BASELINE).orElseThrow();
    Span span = Spans.ofClause(header, Literals.HEADER__BASELINE);
    String name = Names.inQuotes(header.getBaseline());
    if (fault.isError()) {
      error(
          fault.code(),
          span,
          "The baseline %s %s. Name another file, or set a new baseline with `shop baseline`.",
          name,
          fault.reason());
    } else {
      warning(
          fault.code(),
          span,
          "The baseline %s %s, so the shop is scheduled afresh. Set one with `shop baseline`.",
          name,
          fault.reason());
    }
  }

  @Check
  void checkFreezeHasBaseline(Header header) {
    boolean isDefault =
        header.eContainer() != shop().main().model() || shop().declarations().isPlantOnly();
    if (header.getFreeze() != null
        && !isDefault
        && shop().declarations().header(Literals.HEADER__BASELINE).isEmpty()) {
      info(
          Code.NO_EFFECT,
          Spans.ofClause(header, Literals.HEADER__FREEZE),
          "This has no effect until the shop has a baseline. Set one with `shop baseline`.");
    }
  }
}
