package org.ensent;

import java.util.ArrayList;
import java.util.List;
import org.ensent.internal.data.Column;
import org.ensent.internal.format.TableKey;

/** A sample that is ready for a density estimate, and what was found on the way. */
record PreparedSample(
    List<Column> columns, int[] columnOrder, Estimate.Rows rows, List<Warning> warnings) {
  static PreparedSample of(Sample sample, Settings settings) {
    if (sample.dimension() > TableKey.MAX_DIMENSION) {
      throw new InvalidSampleException(
          "the sample has "
              + sample.dimension()
              + " columns, and the limit is "
              + TableKey.MAX_DIMENSION
              + "; choose fewer");
    }
    return of(sample, settings, true);
  }

  /** For a measure that takes many columns, and data of lower dimension than that. */
  static PreparedSample ofAnyShape(Sample sample, Settings settings) {
    return of(sample, settings, false);
  }

  private static PreparedSample of(Sample sample, Settings settings, boolean needsDensity) {
    Support support = settings.support;
    support.requireContains(sample);
    RankedSample ranked = RankedSample.of(sample, settings);
    List<String> names = sample.names();
    for (int j = 0; j < names.size(); j++) {
      if (ranked.columns().get(j).distinct() == 1) {
        throw new InvalidSampleException(
            "column '" + names.get(j) + "' is constant, so it has no density; leave it out");
      }
    }
    List<Column> columns =
        settings
            .workers()
            .quiet()
            .map(
                names.size(),
                j ->
                    Column.of(
                        ranked.columns().get(j),
                        ranked.order(),
                        support.lower(j),
                        support.upper(j),
                        ranked.stream(settings.seed, "rounding", j)));
    List<Warning> warnings = new ArrayList<>(ranked.warnings());
    warnings.addAll(Findings.ofColumns(names, ranked.columns()));
    if (needsDensity) {
      Findings.degeneracy(names, ranked.columns(), columns).ifPresent(warnings::add);
    }
    return new PreparedSample(columns, ranked.columnOrder(), ranked.rows(), warnings);
  }
}
