package org.ensent.cli.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A table that a caller holds in memory, column by column. A gap is NaN. */
public final class Frame {
  private final String name;
  private final List<FileColumn> columns = new ArrayList<>();

  public Frame(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  public void addNumbers(String column, double[] values) {
    add(column, FileColumn.Content.NUMBERS, values, List.of());
  }

  /** In days since 1970. */
  public void addDates(String column, double[] days) {
    add(column, FileColumn.Content.DATES, days, List.of());
  }

  /** Each code is the position of a label. */
  public void addLabels(String column, double[] codes, String[] labels) {
    add(column, FileColumn.Content.LABELS, codes, List.of(labels));
  }

  private void add(
      String column, FileColumn.Content content, double[] values, List<String> labels) {
    columns.add(
        new FileColumn(
            new FileColumn.Heading(column, true, columns.isEmpty(), true),
            content,
            values,
            labels,
            0,
            Optional.empty(),
            null));
  }

  /** Rows are counted from 0. */
  public DataFile asFile() {
    return new DataFile(
        name, List.copyOf(columns), columns.get(0).values().length, "row", row -> row, List.of());
  }
}
