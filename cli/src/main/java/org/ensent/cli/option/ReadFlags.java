package org.ensent.cli.option;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.ensent.io.internal.table.DateColumn;
import org.ensent.io.internal.table.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle a file's layout. */
public final class ReadFlags {
  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "The field separator: a character, tab, space or none.")
  @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "The decimal mark: point or comma.")
  @Nullable String decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The character set, such as windows-1250.")
  @Nullable Charset encoding;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether the first line names the columns.")
  @Nullable Boolean header;

  @Option(names = "--skip-lines", paramLabel = "N", description = "Ignore the first N lines.")
  int skipLines;

  @Option(
      names = "--missing",
      paramLabel = "TEXT",
      split = ",",
      description = "More spellings of a missing value, such as -999.")
  List<String> missing = new ArrayList<>();

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy",
      description = "Whether 01/02/2024 has the day or the month first.")
  DateColumn.@Nullable Order dateOrder;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description =
          "A workbook's sheet or an archive's array, by name or position; default: the one with the"
              + " data.")
  @Nullable String sheet;

  @Option(
      names = "--transpose",
      description = "The file has a variable in each row, as a gene table has.")
  boolean transpose;

  public ReadOptions options() {
    return new ReadOptions(
        delimiter,
        decimal,
        encoding == null ? null : encoding.name(),
        header,
        skipLines,
        missing,
        dateOrder,
        sheet,
        transpose);
  }
}
