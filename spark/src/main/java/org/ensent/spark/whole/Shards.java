package org.ensent.spark.whole;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import org.ensent.internal.math.Vectors;
import org.ensent.io.internal.table.DataFile;
import scala.Tuple2;

/** A table's complete rows, as blocks on the executors' disks. */
final class Shards implements AutoCloseable {
  private static final int VALUES_PER_BLOCK = 1 << 18;

  /** A tree is built on this many values at a time: 32 MB, so that 1 GB is ample for a task. */
  private static final int VALUES_PER_TREE = 1 << 22;

  private record Part(Block block, Census census) implements Serializable {}

  private final JavaRDD<Part> parts;
  private final int width;
  private final Census census;

  private Shards(JavaRDD<Part> parts, int dimension) {
    this.parts = parts.persist(StorageLevel.DISK_ONLY());
    this.width = dimension + 1;
    this.census =
        parts
            .map(part -> part.census)
            .fold(Census.of(Block.of(List.of(), width), 0, 0, ""), (a, b) -> a.plus(b));
  }

  /** Equal rows get one key. */
  static Shards read(Source source, long seed) {
    List<String> names = List.copyOf(source.names());
    return new Shards(source.pieces().flatMap(piece -> parts(piece, names, seed)), names.size());
  }

  private static Iterator<Part> parts(DataFile piece, List<String> names, long seed) {
    double[][] columns =
        names.stream().map(name -> Source.values(piece, name)).toArray(double[][]::new);
    String fault = Collections.max(names.stream().map(name -> Source.fault(piece, name)).toList());
    int step = VALUES_PER_BLOCK / columns.length;
    return IntStream.iterate(0, from -> from < piece.rows(), from -> from + step)
        .mapToObj(from -> part(columns, from, Math.min(piece.rows(), from + step), fault, seed))
        .iterator();
  }

  private static Part part(double[][] columns, int from, int to, String fault, long seed) {
    List<double[]> kept = new ArrayList<>();
    double[] values = new double[columns.length];
    for (int row = from; row < to; row++) {
      for (int j = 0; j < columns.length; j++) {
        values[j] = columns[j][row];
      }
      // No sum of values that are allowed overflows, so only a gap gives NaN.
      if (!Double.isNaN(Vectors.sum(values))) {
        kept.add(Block.keyed(values, 0, seed));
      }
    }
    Block block = Block.of(kept, columns.length + 1);
    return new Part(block, Census.of(block, to - from - kept.size(), 0, fault));
  }

  /**
   * Brings equal rows together, and gives each its own key, or keeps only one. It shuffles the
   * table.
   */
  Shards numbered(SparkSession spark, boolean dropRepeats, long seed) {
    int dimension = width - 1;
    StructType schema = new StructType();
    for (int j = 0; j < dimension; j++) {
      schema = schema.add("c" + j, DataTypes.DoubleType, false);
    }
    JavaRDD<Row> rows =
        parts.flatMap(
            part -> {
              double[][] values = part.block.values();
              return IntStream.range(0, part.block.rows())
                  .mapToObj(
                      i ->
                          RowFactory.create(
                              Arrays.stream(values).map(column -> (Object) column[i]).toArray()))
                  .iterator();
            });
    JavaRDD<Row> counted =
        spark
            .createDataFrame(rows, schema)
            .groupBy("c0", Arrays.copyOfRange(schema.fieldNames(), 1, dimension))
            .count()
            .javaRDD();
    return new Shards(
        counted.mapPartitions(distinct -> new Numbering(distinct, dimension, dropRepeats, seed)),
        dimension);
  }

  /** Writes out rows that come with their count. */
  private static final class Numbering implements Iterator<Part> {
    private final Iterator<Row> distinct;
    private final double[] values;
    private final boolean dropRepeats;
    private final long seed;
    private long left;

    Numbering(Iterator<Row> distinct, int dimension, boolean dropRepeats, long seed) {
      this.distinct = distinct;
      this.values = new double[dimension];
      this.dropRepeats = dropRepeats;
      this.seed = seed;
    }

    @Override
    public boolean hasNext() {
      return left > 0 || distinct.hasNext();
    }

    @Override
    public Part next() {
      List<double[]> rows = new ArrayList<>();
      long repeats = 0;
      while (hasNext() && rows.size() * values.length < VALUES_PER_BLOCK) {
        if (left == 0) {
          Row row = distinct.next();
          Arrays.setAll(values, row::getDouble);
          repeats += row.getLong(values.length) - 1;
          left = dropRepeats ? 1 : row.getLong(values.length);
        }
        rows.add(Block.keyed(values, --left, seed));
      }
      Block block = Block.of(rows, values.length + 1);
      return new Part(block, Census.of(block, 0, repeats, ""));
    }
  }

  Census census() {
    return census;
  }

  JavaSparkContext context() {
    return JavaSparkContext.fromSparkContext(parts.context());
  }

  /**
   * The rows with keys in a range, by rising key. Where rows share keys, only enough come to show
   * that.
   */
  Block between(double from, double to) {
    int columns = width;
    return Block.join(
            parts
                .map(
                    part -> {
                      Block chosen = part.block.between(from, to);
                      return chosen.repeats() ? chosen.select(new int[] {0, 0}) : chosen;
                    })
                .collect(),
            columns)
        .byKey();
  }

  /** Blocks of the size that is searched at once. */
  JavaRDD<Block> chunks() {
    int columns = width;
    int worthwhile =
        (int) Math.max(context().defaultParallelism(), census.rows() * columns / VALUES_PER_TREE);
    JavaRDD<Part> few =
        parts.getNumPartitions() > 2 * worthwhile ? parts.coalesce(worthwhile) : parts;
    return few.mapPartitions(each -> whileAny(each::hasNext, () -> nextChunk(each, columns)))
        .filter(block -> block.rows() > 0);
  }

  private static Block nextChunk(Iterator<Part> each, int width) {
    List<Block> blocks = new ArrayList<>();
    for (long values = 0; each.hasNext() && values < VALUES_PER_TREE; ) {
      blocks.add(each.next().block);
      values += (long) blocks.get(blocks.size() - 1).rows() * (width - 1);
    }
    return Block.join(blocks, width);
  }

  /** The values of one column that these shares of the rows lie below. It sorts the column. */
  Map<Double, Double> quantiles(int column, List<Double> shares) {
    List<Long> places =
        shares.stream().map(share -> Math.round(share * (census.rows() - 1))).toList();
    Map<Long, Double> found =
        parts
            .flatMap(part -> Arrays.stream(part.block.columns()[column]).iterator())
            .sortBy(value -> value, true, parts.getNumPartitions())
            .zipWithIndex()
            .filter(pair -> places.contains(pair._2()))
            .mapToPair(Tuple2::swap)
            .collectAsMap();
    return IntStream.range(0, shares.size())
        .boxed()
        .collect(Collectors.toMap(shares::get, i -> found.get(places.get(i))));
  }

  static <T> Iterator<T> whileAny(BooleanSupplier any, Supplier<T> next) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return any.getAsBoolean();
      }

      @Override
      public T next() {
        return next.get();
      }
    };
  }

  /** It waits, since Spark complains of a removal that is under way when it stops. */
  @Override
  public void close() {
    parts.unpersist(true);
  }
}
