package org.ensent.io.internal.text;

import java.util.regex.Pattern;

/** Tells a line of units or types, below a header, from a line of names. */
final class Units {
  private static final Pattern UNIT =
      Pattern.compile(
          "[(\\[{].*[)\\]}]|.*[%°^²³µμ‰$€£].*|[\\w.* ]{1,8}/[\\w.*/ -]{1,10}|-+|1"
              + "|[kmcnuhdMG]?(m|g|s|Pa|bar|W|Wh|V|A|Hz|J|N|K|l|L|mol|B|eV|T|S|rad)(-?[123])?|(?i:deg(rees?)?["
              + " _]?\\w{0,7}|celsius|kelvin|[CF]|h|hrs?|hours|min|minutes|sec|seconds|days|years|yr"
              + "|pp[mbt]v?|psi|psu|rpm|mph|kph|knots|ft|feet|in|inch(es)?|lbs?|oz|met(er|re)s|mmHg|db|dbar|mb"
              + "|pct|percent|usd|eur|utc|ts|rn|units?|unitless|none|counts|ntu|kcal|yyyy.*|hh:mm.*"
              + "|(float|int)\\d*|double|integer|numeric|real|string|continuous|discrete|avg|smp|tot)");

  private Units() {}

  static boolean fill(Preview.Line line) {
    long units = line.cells().stream().filter(cell -> UNIT.matcher(cell).matches()).count();
    return 3 * units >= 2 * line.filled();
  }
}
