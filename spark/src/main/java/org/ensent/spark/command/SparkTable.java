package org.ensent.spark.command;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.ensent.cli.input.Groupwise;
import org.ensent.io.internal.format.Folder;
import org.ensent.io.internal.format.Formats;
import org.ensent.io.internal.format.Part;
import org.ensent.io.internal.format.Piece;
import org.ensent.io.internal.table.ColumnRequest;
import org.ensent.io.internal.table.DataFile;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Parts;
import org.ensent.io.internal.table.ReadOptions;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * A file or a folder, which the executors read piece by piece with the command's own readers.
 *
 * @param pieces each under its place in the table
 * @param head some rows of every piece, by which the columns are judged
 */
record SparkTable(JavaPairRDD<Integer, DataFile> pieces, DataFile head) {
  /** A text of this size has columns that a task of 1 GB can hold. */
  private static final long PIECE_BYTES = 32 << 20;

  /** A table up to this size is its own head. */
  private static final int HEAD_VALUES = 1_000_000;

  private static final int LEAST_HEAD_ROWS = 30;

  private record Job(int number, Piece piece) implements Serializable {}

  private interface Reader extends Function<Job, DataFile>, Serializable {}

  /** A refusal comes back as a value, since Spark would try a failed task again. */
  private record Glimpse(int rows, @Nullable DataFile head, @Nullable InputException refusal)
      implements Serializable {}

  static SparkTable open(
      SparkSession session, String path, ReadOptions options, ColumnRequest request) {
    return Formats.naming(path, () -> read(session, path, options, request.withAllLabels()));
  }

  private static SparkTable read(
      SparkSession session, String path, ReadOptions options, ColumnRequest request)
      throws IOException {
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(session.sparkContext());
    List<HadoopPart> files = HadoopPart.list(spark, path);
    Folder folder =
        files.size() == 1 && files.get(0).name().isEmpty() ? null : new Folder(files, options);
    List<Part> parts = folder == null ? List.copyOf(files) : folder.parts();
    Folder.Shared shared = folder == null ? null : folder.shared();
    ColumnRequest wanted =
        folder == null ? request : request.byNames(() -> Formats.header(parts.get(0), options));
    long bytes = Long.parseLong(session.conf().get("spark.ensent.pieceBytes", "" + PIECE_BYTES));
    List<Job> jobs = jobs(spark, parts, bytes, options);
    long tasks =
        Math.max(
            spark.defaultParallelism(), 2 * parts.stream().mapToLong(Part::size).sum() / bytes);
    JavaRDD<Job> spread = spark.parallelize(jobs, (int) Math.min(jobs.size(), tasks));
    int values = HEAD_VALUES / jobs.size();
    Reader reader = job -> Formats.read(path, job.piece, shared, options, wanted);
    long[] starts = new long[jobs.size() + 1];
    List<DataFile> heads = new ArrayList<>();
    for (Glimpse glimpse : spread.map(job -> glimpse(() -> reader.apply(job), values)).collect()) {
      if (glimpse.head == null) {
        throw Objects.requireNonNull(glimpse.refusal);
      }
      starts[heads.size() + 1] = starts[heads.size()] + glimpse.rows;
      heads.add(glimpse.head);
    }
    Reader counting =
        shared == null ? reader : job -> countedFrom(starts[job.number], reader.apply(job));
    return new SparkTable(
        spread.mapToPair(job -> new Tuple2<>(job.number, counting.apply(job))),
        Parts.join(path, heads, folder == null));
  }

  /** A folder's rows are counted through all its parts. */
  private static DataFile countedFrom(long start, DataFile piece) {
    return new DataFile(
        piece.name(),
        piece.columns(),
        piece.rows(),
        "row",
        row -> start + row + 1,
        piece.remarks());
  }

  private static Glimpse glimpse(Supplier<DataFile> reading, int values) {
    try {
      DataFile piece = reading.get();
      return new Glimpse(
          piece.rows(),
          Groupwise.headOf(
              piece, Math.max(LEAST_HEAD_ROWS, values / Math.max(1, piece.columns().size()))),
          null);
    } catch (InputException e) {
      return new Glimpse(0, null, e);
    }
  }

  /** Messages name lines, so those of a text that is split are counted first. */
  private static List<Job> jobs(
      JavaSparkContext spark, List<Part> parts, long bytes, ReadOptions options)
      throws IOException {
    List<Piece> pieces = new ArrayList<>();
    for (Part part : parts) {
      pieces.addAll(
          part.size() > bytes && ((HadoopPart) part).codec().isEmpty()
              ? Piece.split(part, bytes, options)
              : List.of(Piece.whole(part)));
    }
    List<Piece> split =
        pieces.stream().filter(piece -> !piece.isWhole()).collect(Collectors.toList());
    Iterator<Long> counts =
        (split.isEmpty()
                ? List.<Long>of()
                : spark.parallelize(split).map(Piece::countLines).collect())
            .iterator();
    List<Job> jobs = new ArrayList<>();
    long lines = 0;
    for (Piece piece : pieces) {
      lines = piece.from() == 0 ? 0 : lines;
      jobs.add(new Job(jobs.size(), piece.after(lines)));
      lines += piece.isWhole() ? 0 : counts.next();
    }
    return jobs;
  }
}
