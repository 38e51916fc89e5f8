package org.shopwright.language.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.shopwright.language.clauses.ClauseTable;
import org.shopwright.language.clauses.ValueKind;
import org.shopwright.language.model.NumericValues;
import org.shopwright.language.model.Spans;
import org.shopwright.language.model.Times;
import org.shopwright.language.model.ValueParser;
import org.shopwright.language.problems.Citation;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.SetupLine;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.StepLine;
import org.shopwright.language.text.Names;

/** Every time and header value can be read, and all times either have units or have none. */
final class TimeValidator extends TopicValidator {
  @Check
  void checkHeaderValues(Header header) {
    read(header, Literals.HEADER__START, () -> ValueParser.dateTime(header.getStart()));
    read(header, Literals.HEADER__ZONE, () -> ValueParser.zone(header.getZone()));
    if (header.getZone() != null && !shop().times().format().isDated()) {
      error(
          Code.NEEDS_START,
          Spans.ofClause(header, Literals.HEADER__ZONE),
          "A time zone needs the shop's start. Add one, as in `start 2027-03-15 06:00`.");
    }
    read(header, Literals.HEADER__LIMIT, () -> NumericValues.limit(header));
    read(header, Literals.HEADER__SEED, () -> NumericValues.seed(header));
  }

  /** Covers every clause whose value is a shop time in the clause table. */
  @Check
  @PaperConstraint(1)
  void checkTimes(ShopFile file) {
    shop().times().written().forEach(this::check);
  }

  private void check(Times.WrittenTime time) {
    EObject owner = time.owner();
    long value =
        read(owner, time.feature(), () -> shop().times().of(owner, time.feature())).orElse(0L);
    // A date or a fact may lie before the start, and the engine judges a plan's times.
    boolean ofLine =
        (owner instanceof StepLine || owner instanceof SetupLine)
            && ClauseTable.valueOf(time.feature()) == ValueKind.MOMENT;
    if (value < 0 && !ValueParser.isDate(time.text()) && !ofLine) {
      error(
          Code.NEGATIVE_TIME,
          Spans.of(owner, time.feature()),
          "%s is negative, but a time is 0 or more " + Citation.KNOWN + ".",
          Names.cited(time.text()));
    }
  }
}
