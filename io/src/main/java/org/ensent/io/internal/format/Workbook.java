package org.ensent.io.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.ensent.io.internal.table.ColumnNames;
import org.ensent.io.internal.table.Flag;
import org.ensent.io.internal.table.Notation;
import org.ensent.io.internal.table.Remark;
import org.ensent.io.internal.table.TableBuilder;
import org.ensent.io.internal.text.DelimitedText;

/**
 * Reads one sheet of an xlsx workbook, after ECMA-376. Its titles, header and totals are found as
 * in text. The light libraries show neither merged cells nor dates in ISO form, and Apache POI
 * would double the command's size.
 */
final class Workbook {
  /** Enough rows to tell the data from a cover sheet or a summary. */
  private static final int ROWS_SURVEYED = 5000;

  /** The serial numbers of 1970-01-01 in a workbook's two calendars. */
  private static final int EPOCH_FROM_1900 = 25_569;

  private static final int EPOCH_FROM_1904 = 24_107;

  /** What a number format shows as it stands: quoted text, escapes, colours and locales. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");

  /** The built-in format [h]:mm:ss, whose hours run past a day. */
  private static final String ELAPSED_TIME = "46";

  private record Sheet(String name, String part, boolean isVisible) {}

  /**
   * What the first rows of a sheet hold, in which columns, and whether any formula there has a
   * value but 0.
   */
  private record Survey(Sheet sheet, long numbers, BitSet columns, boolean hasResults) {}

  private final ZipFile zip;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final BitSet dateStyles = new BitSet();
  private final BitSet durationStyles = new BitSet();
  private int epoch = EPOCH_FROM_1900;

  /** A writer that cannot calculate asks for that, and saves 0 for every formula. */
  private boolean asksToCalculate;

  Workbook(ZipFile zip, String part) throws IOException, XMLStreamException {
    this.zip = zip;
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, String> parts = new HashMap<>();
    try (Xml links = new Xml(zip, folder + "_rels/" + part.substring(folder.length()) + ".rels")) {
      while (links.find("Relationship", "")) {
        String target = links.attribute("Target");
        String linked = target.startsWith("/") ? target.substring(1) : folder + target;
        parts.put(links.attribute("Id"), linked);
        if (links.attribute("Type").endsWith("/sharedStrings")
            && Archive.find(zip, linked).isPresent()) {
          readStrings(linked);
        } else if (links.attribute("Type").endsWith("/styles")
            && Archive.find(zip, linked).isPresent()) {
          readStyles(linked);
        }
      }
    }
    try (Xml book = new Xml(zip, part)) {
      for (String name = book.next(""); !name.isEmpty(); name = book.next("")) {
        if (name.equals("workbookPr") && book.isSet("date1904")) {
          epoch = EPOCH_FROM_1904;
        } else if (name.equals("calcPr")) {
          asksToCalculate = book.isSet("fullCalcOnLoad");
        } else if (name.equals("sheet")) {
          sheets.add(
              new Sheet(
                  book.attribute("name"),
                  parts.getOrDefault(book.attribute("id"), ""),
                  book.attribute("state").matches("|visible")));
        }
      }
    }
  }

  private void readStrings(String part) throws IOException, XMLStreamException {
    try (Xml xml = new Xml(zip, part)) {
      while (xml.find("si", "")) {
        strings.add(xml.richText("si"));
      }
    }
  }

  private void readStyles(String part) throws IOException, XMLStreamException {
    Map<String, String> formats = new HashMap<>();
    try (Xml xml = new Xml(zip, part)) {
      for (String name = xml.next("cellXfs");
          !name.isEmpty() && !name.equals("cellXfs");
          name = xml.next("cellXfs")) {
        if (name.equals("numFmt")) {
          formats.put(xml.attribute("numFmtId"), xml.attribute("formatCode"));
        }
      }
      for (int style = 0; xml.find("xf", "cellXfs"); style++) {
        String id = xml.attribute("numFmtId");
        durationStyles.set(
            style,
            formats.containsKey(id)
                ? formats.get(id).matches("(?is).*\\[(h+|m+|s+)].*")
                : id.equals(ELAPSED_TIME));
        dateStyles.set(
            style,
            formats.containsKey(id)
                ? showsDate(formats.get(id))
                : isDateFormat(Integer.parseInt("0" + id)));
      }
    }
  }

  private static boolean showsDate(String format) {
    return LITERAL.matcher(format).replaceAll("").matches("(?is).*[ymdhs].*")
        && !format.equalsIgnoreCase("standard");
  }

  // The standard reserves these numbers for dates and times, with those of East Asia and Thailand.
  private static boolean isDateFormat(int id) {
    return (id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 45 && id <= 47)
        || (id >= 50 && id <= 58)
        || (id >= 71 && id <= 81);
  }

  private SheetRows rows(Sheet sheet, boolean isCalculated) throws IOException, XMLStreamException {
    return new SheetRows(
        new Xml(zip, sheet.part), strings, dateStyles, durationStyles, epoch, isCalculated);
  }

  void read(TableBuilder table) throws IOException, XMLStreamException {
    Survey chosen = choose(table);
    MergedCells merged = MergedCells.of(zip, chosen.sheet.part);
    table.ignores("a workbook", Flag.DELIMITER, Flag.ENCODING);
    try (SheetRows rows = rows(chosen.sheet, chosen.hasResults || !asksToCalculate)) {
      DelimitedText.read(new SheetText(rows, merged, chosen.columns), Optional.of(','), table);

      if (rows.hidden() > 0) {
        table.note(
            "The sheet hides "
                + rows.hidden()
                + " rows or columns, as a filter does. They were read too.");
      }
    }
    if (!merged.isEmpty()) {
      table.note("The value of a merged cell counts in each of its rows.");
    }
  }

  private Survey choose(TableBuilder table) throws IOException, XMLStreamException {
    List<String> names = sheets.stream().map(Sheet::name).toList();
    Optional<String> asked = table.options().sheet();
    if (asked.isPresent()) {
      return survey(sheets.get(Archive.position(asked.get(), names)));
    }
    List<Survey> surveys = new ArrayList<>();
    for (Sheet sheet : sheets) {
      surveys.add(survey(sheet));
    }
    Survey best =
        Collections.max(
            surveys,
            Comparator.comparing((Survey s) -> s.numbers > 0 && s.sheet.isVisible)
                .thenComparingLong(Survey::numbers));
    if (sheets.size() > 1) {
      table.remark(
          Remark.note(
                  "Read the sheet '" + best.sheet.name + "', of " + ColumnNames.listed(names) + ".")
              .advising("%s chooses another.", Flag.SHEET));
    }
    return best;
  }

  private Survey survey(Sheet sheet) throws IOException, XMLStreamException {
    long numbers = 0;
    BitSet columns = new BitSet();
    try (SheetRows rows = rows(sheet, true)) {
      for (int i = 0; i < ROWS_SURVEYED && rows.next(); i++) {
        numbers += rows.cells().values().stream().filter(Notation::isNumber).count();
        rows.cells().keySet().forEach(columns::set);
      }
      return new Survey(sheet, numbers, columns, rows.hasResults());
    }
  }
}
