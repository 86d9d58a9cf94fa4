package org.ensent.cli.command;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ensent.MutualInformation;
import org.ensent.cli.answer.Field;
import org.ensent.cli.answer.Remarks;
import org.ensent.cli.answer.Result;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.Selection;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.Remark;

/** The warnings of columns that give a target away, for each group. */
final class TargetLeaks {
  private final Map<String, List<Remark>> byGroup = new HashMap<>();

  /** The file's identifiers are checked too, though they are no candidates. */
  void seek(MutualInformation estimator, Selection selection, Sides sides) {
    List<String> used = Sides.names(sides.all());
    List<FileColumn> serials =
        selection.serials().stream().filter(column -> !used.contains(column.name())).toList();
    Sides checked =
        new Sides(
            Stream.concat(
                    sides.x().stream().filter(column -> column.refusal().isEmpty()),
                    serials.stream())
                .toList(),
            sides.y(),
            List.of());
    for (Dataset data :
        checked.x().isEmpty()
            ? List.<Dataset>of()
            : selection.rows().datasets(checked.all(), checked.x())) {
      byGroup.put(
          data.group().orElse(""),
          Remarks.on(estimator.leaks(checked.x(data), Sides.names(serials), checked.y(data)))
              .toList());
    }
  }

  List<Remark> in(String group) {
    return byGroup.getOrDefault(group, List.of());
  }

  /** A warning goes to its column's result, or to every result if that column has none. */
  List<Result> onto(List<Result> results) {
    Set<List<String>> listed =
        results.stream().map(result -> result.names(Field.X)).collect(Collectors.toSet());
    return results.stream()
        .map(
            result ->
                result.withRemarks(
                    Stream.concat(
                        result.remarks().stream(),
                        in(result.text(Field.GROUP)).stream()
                            .filter(
                                leak ->
                                    leak.columns().equals(result.names(Field.X))
                                        || !listed.contains(leak.columns())))))
        .toList();
  }
}
