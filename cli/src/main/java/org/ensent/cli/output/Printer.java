package org.ensent.cli.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ensent.cli.input.Remark;
import org.ensent.internal.format.JsonText;
import org.jspecify.annotations.Nullable;

/** Prints results to standard output as they come, and their warnings to standard error. */
public final class Printer {
  /** These follow the warnings, so that CSV columns keep the positions that were released. */
  private static final List<String> LAST_FIELDS =
      List.of(
          "biasAllowance",
          "correlation",
          "adjustedPValue",
          "bayesError",
          "window",
          "blockLength",
          "normalised");

  private final Streams streams;
  private final Format format;
  private final Set<String> notesTold = new HashSet<>();
  private boolean headerPrinted;

  public Printer(Streams streams, Format format) {
    this.streams = streams;
    this.format = format;
  }

  public void print(Result result) {
    if (format == Format.TEXT) {
      streams.print(
          result.title()
              + ": "
              + result.headline()
              + "\n  "
              + String.join("\n  ", result.details()));
    } else {
      printFields(result);
    }
    tell(result.parts().get(0).data().file(), result.remarks());
  }

  private void printFields(Result result) {
    print(allFields(result));
  }

  /** The members of a result's JSON object. */
  public static Map<String, @Nullable Object> allFields(Result result) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(result.fields());
    fields.put("warnings", result.remarks().stream().map(Remark::text).toList());
    fields.put("warningKinds", result.remarks().stream().map(Remark::kind).toList());
    for (String name : LAST_FIELDS) {
      if (fields.containsKey(name)) {
        fields.put(name, fields.remove(name));
      }
    }
    return fields;
  }

  public void print(PairTable table) {
    if (format == Format.TEXT) {
      streams.print(String.join("\n", table.lines()));
    } else {
      table.pairs().forEach(pair -> printFields(pair.result()));
    }
    tell("", table.remarks());
  }

  /** A note is told once for each file, however many groups it has. */
  private void tell(String file, List<Remark> remarks) {
    for (Remark remark : remarks) {
      if (!remark.isNote() || notesTold.add(file + remark.text())) {
        streams.tell((remark.isNote() ? "note: " : "warning: ") + remark.text());
      }
    }
  }

  /** Prints one JSON object, or one CSV row. */
  public void print(Map<String, @Nullable Object> fields) {
    if (format == Format.JSON) {
      streams.out().println(JsonText.line(fields));
    } else {
      Map<String, String> cells = new LinkedHashMap<>();
      fields.forEach(
          (name, value) -> {
            if (name.equals("interval") && value instanceof double[] ends) {
              cells.put("lower", cell(ends[0]));
              cells.put("upper", cell(ends[1]));
            } else {
              cells.put(name, cell(value));
            }
          });
      if (!headerPrinted) {
        streams.out().print(csvLine(List.copyOf(cells.keySet())));
        headerPrinted = true;
      }
      streams.out().print(csvLine(List.copyOf(cells.values())));
    }
    streams.out().flush();
  }

  static String cell(@Nullable Object value) {
    if (value instanceof Number number) {
      return JsonText.number(number.doubleValue());
    } else if (value instanceof double[] numbers) {
      return cell(
          Arrays.stream(numbers).mapToObj(JsonText::number).collect(Collectors.joining(" ")));
    } else if (value instanceof List<?> items) {
      return items.stream().map(Printer::cell).collect(Collectors.joining(" | "));
    }
    return value == null ? "" : inert(value.toString());
  }

  /** A spreadsheet runs a cell that starts as a formula does, unless an apostrophe goes first. */
  static String inert(String text) {
    String start = text.stripLeading();
    boolean formula =
        !start.isEmpty()
            && "=+-@".indexOf(start.charAt(0)) >= 0
            && !text.matches("-\\d+(\\.\\d+)?");
    // Some spreadsheets split at semicolons and tabs, which would start a new cell inside this one.
    return (formula ? "'" : "") + text.replaceAll("([;\\t\\r\\n]\\s*\"*)([=+@-])", "$1'$2");
  }

  static String csvLine(List<String> cells) {
    StringWriter line = new StringWriter();
    try (CsvWriter writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(line)) {
      writer.writeRecord(cells);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.toString();
  }
}
