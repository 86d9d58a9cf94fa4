package org.ensent.bench.calibrate;

import java.util.stream.IntStream;
import org.ensent.bench.data.Draws;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.data.Columns;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.options.Settings;
import org.ensent.internal.run.Evidence;

/** An estimator to calibrate, with the wild cases that it is tried on. */
public interface Subject {
  Class<? extends Evidence> evidence();

  /** The name of a trial's group. */
  String kind(int group);

  int usualTrials();

  /** A new case, with its own size and dimension. {@code small} keeps it quick. */
  Trial trial(Draws draws, boolean small);

  /** What the library would run a measure with, on one thread and without the drift check. */
  Options OPTIONS = Options.of(Settings.DEFAULT.with(Setting.THREADS, 1)).withoutDrift();

  static Columns columns(String prefix, double[][] rows) {
    return new Columns(
        IntStream.range(0, rows[0].length).mapToObj(j -> prefix + j).toList(),
        Matrices.transposed(rows));
  }

  /** Most trials have few rows, since those are quick. */
  static int rows(int fewest, int most, Draws draws, boolean small) {
    return small
        ? fewest
        : (int) (fewest * Math.pow((double) most / fewest, Math.pow(draws.uniform(), 1.5)));
  }
}
