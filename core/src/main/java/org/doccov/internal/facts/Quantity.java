package org.doccov.internal.facts;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number, with the unit that it was written with.
 *
 * @param unit in lower case; empty if there is none
 */
record Quantity(BigDecimal amount, String unit) {
  private static final String NUMBER =
      "0[xX][0-9a-fA-F]{1,16}|[-+]?(?:\\d{1,3}(?:[, ]\\d{3}){1,6}(?!\\d)|\\d[\\d_]{0,30})(?:\\.\\d{1,30})?(?:[eE][-+]?\\d{1,2})?|[-+]?\\.\\d{1,30}";
  private static final String UNIT =
      "(?i:(?:nano|micro|milli)?sec(?:ond)?s?|millis|msecs?|usecs?|min(?:ute)?s?|h(?:ou)?rs?|days?|weeks?|(?:kilo|mega|giga)?bytes?|[kmgt]i?b|[kmgt]i|[num]s|[smhdwbkgtlf%])";

  /** A regex for a quantity, with no capturing group. */
  static final String SYNTAX = "(?:" + NUMBER + ")(?: ?" + UNIT + ")?";

  private static final Pattern WRITTEN = Pattern.compile("(" + NUMBER + ")(?: ?(" + UNIT + "))?");
  private static final Pattern PRODUCT = Pattern.compile("\\d{1,12}(?: ?[*x] ?\\d{1,12}){1,5}");

  private static final long SECOND = 1_000_000_000L;

  /** Nanoseconds, under a regex for the unit's names. */
  private static final Map<String, Long> TIME =
      Map.of(
          "ns|nano.*",
          1L,
          "us|usecs?|micro.*",
          1000L,
          "ms|msecs?|milli.*",
          1_000_000L,
          "s|sec.*",
          SECOND,
          "m|min.*",
          60 * SECOND,
          "h.*",
          3600 * SECOND,
          "d.*",
          86_400 * SECOND,
          "w.*",
          7 * 86_400 * SECOND);

  /** Powers of 1000 or of 1024 bytes: manuals use the same names for both. */
  private static final Map<String, Integer> SIZE =
      Map.of("b|bytes?", 0, "k.*", 1, "mi?b?|mega.*", 2, "g.*", 3, "t.*", 4);

  /** Null if the text is not a quantity. */
  static @Nullable Quantity parse(String text) {
    Matcher written = WRITTEN.matcher(text);
    if (written.matches()) {
      String digits = written.group(1).replaceAll("[,_ ]", "").toLowerCase(Locale.ROOT);
      String unit = Objects.toString(written.group(2), "").toLowerCase(Locale.ROOT);
      // 10L and 0.5f are number formats.
      return new Quantity(
          digits.startsWith("0x")
              ? new BigDecimal(new BigInteger(digits.substring(2), 16))
              : new BigDecimal(digits),
          unit.matches("[lf]") ? "" : unit);
    } else if (PRODUCT.matcher(text).matches()) {
      return new Quantity(
          Arrays.stream(text.split(" ?[*x] ?"))
              .map(BigDecimal::new)
              .reduce(BigDecimal.ONE, BigDecimal::multiply),
          "");
    } else if (text.matches("PT?\\d[\\dTHMSD.]{1,30}")) {
      return isoDuration(text);
    }
    return null;
  }

  private static @Nullable Quantity isoDuration(String text) {
    try {
      return new Quantity(BigDecimal.valueOf(Duration.parse(text).toMillis()), "ms");
    } catch (DateTimeParseException | ArithmeticException notOne) {
      return null;
    }
  }

  /** Whether some reading of the units makes the two equal. A bare number may be in any unit. */
  boolean mayEqual(Quantity other) {
    if (amount.compareTo(other.amount) == 0
        && (unit.isEmpty() || other.unit.isEmpty() || unit.equals(other.unit))) {
      return true;
    }
    if (unit.isEmpty() && other.unit.isEmpty()) {
      return isOctalOf(other) || other.isOctalOf(this);
    }
    return !Collections.disjoint(readings(), other.readings());
  }

  /** Docs write a file mode as 0644, while the code side yields its value, 420. */
  private boolean isOctalOf(Quantity other) {
    String digits = amount.toPlainString();
    return digits.matches("[0-7]{3,4}")
        && other.amount.compareTo(BigDecimal.valueOf(Long.parseLong(digits, 8))) == 0;
  }

  private Set<String> readings() {
    Set<String> readings = new HashSet<>();
    TIME.forEach(
        (names, nanos) -> {
          if (unit.isEmpty() || unit.matches(names)) {
            readings.add(times(nanos) + " ns");
          }
        });
    SIZE.forEach(
        (names, power) -> {
          if (unit.isEmpty() || unit.matches(names)) {
            readings.add(times((long) Math.pow(1000, power)) + " bytes");
            readings.add(times(1L << (10 * power)) + " bytes");
          }
        });
    if (unit.isEmpty() || unit.equals("%")) {
      readings.add(times(unit.isEmpty() ? 100 : 1) + " percent");
    }
    return readings;
  }

  private String times(long factor) {
    return amount.multiply(BigDecimal.valueOf(factor)).stripTrailingZeros().toPlainString();
  }
}
