package org.ensent.io.internal.text;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ensent.io.internal.table.Flag;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Notation;
import org.ensent.io.internal.table.ReadOptions;

/**
 * Works out a file's separator. A library that counts characters, as univocity does, takes decimal
 * commas for separators, and knows no runs of spaces.
 */
final class Separators {
  private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?\\R");

  private Separators() {}

  static Preview choose(String text, Optional<Character> given) throws IOException {
    Matcher declared = DECLARED.matcher(text);
    boolean isDeclared = declared.lookingAt() && !declared.group(1).equals("\"");
    String head = isDeclared ? "\n" + text.substring(declared.end()) : text;
    if (given.isPresent() || isDeclared) {
      return Preview.of(head, given.orElseGet(() -> declared.group(1).charAt(0)));
    }
    // These never occur inside a number, so each wins if it fits at all.
    for (char separator : new char[] {';', '|', '\t'}) {
      if (head.indexOf(separator) >= 0) {
        Preview preview = Preview.of(head, separator);
        if (preview.splits()
            && preview.numericShare() > 0
            && !(separator == '\t' && padsCommas(preview))) {
          return preview;
        }
      }
    }
    Preview commas = Preview.of(head, ',');
    if (commas.width() == 0 && head.indexOf('"') < 0) {
      return commas;
    }
    if (commas.width() > 2 && commas.splits() && commas.numericShare() > 0.9) {
      return commas;
    }
    Preview spaces = Preview.of(head, ' ');
    Preview best =
        !commas.splits() || (spaces.splits() && spaces.numericShare() > commas.numericShare())
            ? spaces
            : commas;
    Preview whole = Preview.of(head, ReadOptions.NO_SEPARATOR);
    if (best.splits() && (whole.numericShare() < 0.5 || hasHeaderOfItsWidth(best))) {
      return best;
    } else if (best.splits()
        && whole.numericShare() > 0.9
        && Notation.isNumber(whole.body().get(0).cell(0))) {
      String line = whole.body().get(0).cell(0);
      throw new InputException(
          "'" + line + "' could be one number or two",
          "give %s none for one column, or "
              + (best.separator() == ',' ? "a comma" : "space")
              + " for two",
          Flag.DELIMITER);
    }
    return whole.width() == 0 || (whole.numericShare() < 0.5 && commas.width() > 1)
        ? commas
        : whole;
  }

  private static boolean padsCommas(Preview tabs) {
    return tabs.body().stream().allMatch(line -> line.cell(0).endsWith(","));
  }

  private static boolean hasHeaderOfItsWidth(Preview preview) {
    return preview.lines().stream()
        .takeWhile(line -> line.cells().stream().noneMatch(Notation::isNumber))
        .anyMatch(line -> line.cells().size() == preview.width());
  }
}
