package org.shopwright.language.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.shopwright.engine.problem.Interval;
import org.shopwright.language.clauses.ClauseTable;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.Closure;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.StepOption;
import org.shopwright.language.text.Characters;
import org.shopwright.language.text.Names;
import org.shopwright.report.TimeFormat;

/** The times of one shop, as whole numbers from its start: plain units, or seconds. */
public final class Times {
  /**
   * Replaces a start that is invalid or that a plant leaves open, so that the other dates can still
   * be checked.
   */
  private static final LocalDateTime STAND_IN_START = LocalDateTime.of(2000, 1, 1, 0, 0);

  private static final Pattern TIME_OF_DAY = Pattern.compile("\\d\\d?:\\d\\d(:\\d\\d)?");

  private final List<WrittenTime> written = new ArrayList<>();
  private final TimeFormat format;
  private final OptionalLong now;

  /** One time in the text. */
  public record WrittenTime(EObject owner, EAttribute feature, String text) {}

  /**
   * Collects the times of a shop.
   *
   * @param typedNow a moment that overrides the header's {@code now}
   * @throws InvalidValueException if that is no moment of this shop
   */
  public Times(Declarations declarations, Optional<String> typedNow) {
    collect(declarations);
    Optional<String> start = declarations.header(Literals.HEADER__START).map(Header::getStart);
    Optional<String> zone = declarations.header(Literals.HEADER__ZONE).map(Header::getZone);
    boolean needsStart =
        zone.isPresent()
            || !declarations.calendars().isEmpty()
            || written.stream().anyMatch(time -> ValueParser.isDate(time.text()));
    format =
        start.isPresent() || needsStart && declarations.isPlantOnly()
            ? datedFormat(start.map(Times::startOrStandIn).orElse(STAND_IN_START), zone)
            : prevailingFormat();
    now = typedNow.isPresent() ? OptionalLong.of(moment(typedNow.get())) : writtenNow(declarations);
  }

  /** The times of a scenario, which counts as its shop does. */
  public Times(Declarations scenario, Times shop) {
    collect(scenario);
    format = shop.format;
    now = shop.now;
  }

  private void collect(Declarations declarations) {
    for (EObject object : declarations.objects()) {
      for (EAttribute feature : object.eClass().getEAllAttributes()) {
        if (ClauseTable.valueOf(feature).isShopTime()
            && object.eGet(feature) instanceof String text) {
          written.add(new WrittenTime(object, feature, text));
        }
      }
    }
  }

  public TimeFormat format() {
    return format;
  }

  /** The present moment, if the shop has a valid one. A date may lie before the start. */
  public OptionalLong now() {
    return now;
  }

  /** The moment from which the shop is scheduled: now, or else its start. */
  public long present() {
    return Math.max(0, now.orElse(0));
  }

  public List<WrittenTime> written() {
    return Collections.unmodifiableList(written);
  }

  /**
   * The value of a feature that holds a time; 0 where it is not written. A time per piece is
   * rounded up.
   *
   * @throws InvalidValueException if it is no time, or none of this shop's kind
   */
  public long of(EObject owner, EAttribute feature) {
    if (feature == Literals.STEP_OPTION__PER_PIECE) {
      return rate((StepOption) owner).setScale(0, RoundingMode.UP).longValueExact();
    }
    return owner.eGet(feature) instanceof String text
        ? read(text, ClauseTable.isEndOfDay(feature))
        : 0;
  }

  /** As {@link #of(EObject, EAttribute)}, but empty where it is not written. */
  public OptionalLong optional(EObject owner, EAttribute feature) {
    return owner.eGet(feature) == null ? OptionalLong.empty() : OptionalLong.of(of(owner, feature));
  }

  /** The interval between two features that hold moments. */
  public Interval between(EObject owner, EAttribute from, EAttribute to) {
    return new Interval(of(owner, from), of(owner, to));
  }

  /**
   * The duration for so many pieces; {@link Long#MAX_VALUE} where that is past the limit for times.
   */
  public long of(StepOption option, long pieces) {
    return of(option).total(pieces);
  }

  public StepTime of(StepOption option) {
    return new StepTime(
        of(option, Literals.STEP_OPTION__FIXED), rate(option), NumericValues.loadSize(option));
  }

  /** The interval that a {@code closed} entry takes out of its calendar. */
  public Interval of(Closure closure) {
    String last = closure.getTo() == null ? closure.getFrom() : closure.getTo();
    return new Interval(read(closure.getFrom(), false), read(last, true));
  }

  /**
   * Reads a moment that a user typed; a bare date is the beginning of its day.
   *
   * @throws InvalidValueException if it is no moment of this shop
   */
  public long moment(String typed) {
    String text =
        Characters.withPlainDashes(Names.normalize(typed)).strip().replaceAll("\\s+", " ");
    boolean isTimeOfDay = TIME_OF_DAY.matcher(text).matches();
    if (isTimeOfDay || !text.matches("-?\\d.*")) {
      String cause = format.isDated() ? "%s needs its date. " : "This shop has no times of day. ";
      String example = format.moment(format.hasUnits() ? 8 * TimeFormat.HOUR : 12);
      throw new InvalidValueException(
          Code.INVALID_TIME,
          text,
          (isTimeOfDay ? cause : "") + "Write a time such as " + example + ".");
    }
    long moment = read(text, false);
    if (moment < 0 && !ValueParser.isDate(text)) {
      throw new InvalidValueException(
          Code.NEGATIVE_TIME, text, "%s is negative, but a time is 0 or more.");
    }
    return moment;
  }

  /** As {@link #moment}, but also takes a time of day alone, on the date of {@code day}. */
  public long momentOn(long day, String typed) {
    return moment(
        format
            .dateTime(day)
            .filter(at -> TIME_OF_DAY.matcher(typed.strip()).matches())
            .map(at -> at.toLocalDate() + " " + typed)
            .orElse(typed));
  }

  private OptionalLong writtenNow(Declarations declarations) {
    try {
      return declarations
          .header(Literals.HEADER__NOW)
          .map(header -> optional(header, Literals.HEADER__NOW))
          .orElse(OptionalLong.empty());
    } catch (InvalidValueException e) {
      return OptionalLong.empty();
    }
  }

  private long read(String text, boolean endOfDay) {
    if (ValueParser.isDate(text)) {
      return sinceStart(text, endOfDay && !ValueParser.hasClock(text) ? 1 : 0);
    }
    long value = ValueParser.exactAmount(text);
    if (value != 0) {
      requireSameKind(text);
    }
    return value;
  }

  /** Only a time per piece or per load may have a fraction. */
  private BigDecimal rate(StepOption option) {
    String text = option.getPerPiece();
    BigDecimal rate = text == null ? BigDecimal.ZERO : ValueParser.limitedAmount(text);
    if (rate.signum() != 0) {
      requireSameKind(text);
    }
    return rate;
  }

  private void requireSameKind(String text) {
    if (ValueParser.isPlain(text) == format.hasUnits()) {
      String message =
          format.hasUnits()
              ? "%s has no unit, but this shop "
                  + (format.isDated() ? "has dates" : "uses units")
                  + ". Add s, min, h or d: a file never mixes plain numbers and units."
              : "%s has a unit, but this shop uses plain numbers. A file never mixes the two.";
      throw new InvalidValueException(Code.MIXED_TIME, text, message);
    }
  }

  private long sinceStart(String date, int daysLater) {
    LocalDateTime moment = ValueParser.dateTime(date).plusDays(daysLater);
    if (!format.isDated()) {
      throw new InvalidValueException(
          Code.NEEDS_START,
          date,
          "The date %s needs a start to count from. Add one, as in `shop { start 2027-03-15 06:00 }`.");
    }
    return format.timeOf(moment);
  }

  /** Plain or with units, by majority, and by the first time in a tie. The minority is reported. */
  private TimeFormat prevailingFormat() {
    long lead = 0;
    for (WrittenTime time : written) {
      if (!time.text().equals("0") && !ValueParser.isDate(time.text())) {
        // The first time gets half a vote more, so the lead is never 0 again and a tie goes its
        // way.
        int votes = lead == 0 ? 3 : 2;
        lead += ValueParser.isPlain(time.text()) ? -votes : votes;
      }
    }
    return lead > 0 ? TimeFormat.UNITS : TimeFormat.PLAIN;
  }

  private static TimeFormat datedFormat(LocalDateTime start, Optional<String> zone) {
    try {
      return zone.isEmpty()
          ? TimeFormat.dated(start)
          : TimeFormat.dated(start, ValueParser.zone(zone.get()));
    } catch (InvalidValueException e) {
      return TimeFormat.dated(start);
    }
  }

  private static LocalDateTime startOrStandIn(String start) {
    try {
      return ValueParser.dateTime(start);
    } catch (InvalidValueException e) {
      return STAND_IN_START;
    }
  }
}
