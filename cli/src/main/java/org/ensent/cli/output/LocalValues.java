package org.ensent.cli.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.ensent.cli.answer.Answer;
import org.ensent.cli.answer.Result;
import org.ensent.internal.format.JsonText;

/**
 * Each row's part of some estimates, as a CSV file. A row that did not evaluate has no line in it.
 */
public final class LocalValues {
  private LocalValues() {}

  public static void write(Answer answer, OutputStream out) throws IOException {
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
      csv.writeRecord("file", "group", "columns", "line", "value", "unit");
      for (Result.Workings part : answer.results().stream().flatMap(Result::allWorkings).toList()) {
        String file = Printer.cell(part.data().file());
        String group = Printer.cell(part.data().group().orElse(null));
        String columns = Printer.cell(part.estimate().columns());
        double[] values = part.estimate().localValues();
        for (int row = 0; row < values.length; row++) {
          if (!Double.isNaN(values[row])) {
            csv.writeRecord(
                file,
                group,
                columns,
                Long.toString(part.data().lines().applyAsLong(row)),
                JsonText.number(values[row]),
                part.estimate().unit().toString());
          }
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
