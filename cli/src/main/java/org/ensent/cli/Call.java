package org.ensent.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ensent.cli.command.Engine;
import org.ensent.cli.input.ColumnRequest;
import org.ensent.cli.input.DataFile;
import org.ensent.cli.input.Frame;
import org.ensent.cli.input.ReadOptions;
import org.ensent.cli.input.Remark;
import org.ensent.cli.output.Result;
import org.ensent.cli.output.Streams;
import org.ensent.internal.math.Vectors;

/** One run of the command on tables in memory. The Python package calls this. */
public final class Call implements Engine {
  private final List<Frame> frames;
  private final List<Result> results = new ArrayList<>();
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  /** The arguments name these frames in place of files. */
  public Call(Frame[] frames) {
    this.frames = List.of(frames);
  }

  /** Returns the exit status. Interrupting the thread stops the work. */
  public int run(String[] arguments) {
    return Main.run(
        arguments,
        new Streams(
            InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err), false),
        this);
  }

  @Override
  public DataFile read(String file, ReadOptions options, ColumnRequest request) {
    return frames.stream()
        .filter(frame -> frame.name().equals(file))
        .findFirst()
        .orElseThrow()
        .read(options, request);
  }

  @Override
  public void printed(Result result) {
    results.add(result);
  }

  public String output() {
    return out.toString();
  }

  public String messages() {
    return err.toString();
  }

  /** For each of a result's remarks, whether it only explains. */
  public boolean[] notes(int result) {
    List<Remark> remarks = results.get(result).remarks();
    boolean[] notes = new boolean[remarks.size()];
    IntStream.range(0, notes.length).forEach(i -> notes[i] = remarks.get(i).isNote());
    return notes;
  }

  /** For each row of the first frame; NaN where it was dropped, or did not evaluate. */
  public double[] localValues(int result) {
    Result.Part part = results.get(result).parts().get(0);
    double[] own = part.estimate().localValues();
    double[] all = Vectors.filled(frames.get(0).rows(), Double.NaN);
    IntStream.range(0, own.length)
        .forEach(row -> all[(int) part.data().lines().applyAsLong(row)] = own[row]);
    return all;
  }
}
