package org.ensent.bench.jmh;

import java.util.concurrent.TimeUnit;
import org.ensent.internal.format.Program;
import org.ensent.internal.format.TableKey;
import org.ensent.internal.format.TableStore;
import org.ensent.tables.Family;
import org.ensent.tables.WeightTables;
import org.ensent.tables.Weights;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** Loading one table, with its checks, and a lookup between two grid points. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class TableBenchmark {
  @Benchmark
  public Object load() {
    return TableStore.bundled().find(new TableKey("knn", Program.RELAXED, 6, 64, 3));
  }

  @Benchmark
  public Weights lookup() {
    return WeightTables.bundled().lookup(Family.KNN, 6, 64, 3000, 3);
  }
}
