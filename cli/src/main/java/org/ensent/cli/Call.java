package org.ensent.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.ensent.cli.answer.Answer;
import org.ensent.cli.answer.Result;
import org.ensent.cli.command.EstimateCommand;
import org.ensent.cli.command.PointCommand;
import org.ensent.cli.input.Frame;
import org.ensent.cli.output.Voice;
import org.ensent.internal.format.FormatException;
import org.ensent.internal.math.Vectors;
import org.ensent.io.internal.table.Advice;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Remark;
import org.ensent.tables.TableException;
import org.ensent.tables.Weights;
import picocli.CommandLine;

/** One run of a command on tables in memory. The Python package calls this. */
public final class Call {
  private final List<Frame> frames;

  /** The arguments name these frames in place of files. */
  public Call(Frame[] frames) {
    this.frames = List.of(frames);
  }

  /** Interrupting the thread stops the work. */
  public Answer run(String[] arguments, boolean withWorkings) {
    try {
      EstimateCommand command = Main.parse(arguments).orElseThrow();
      Answer answer =
          command.answer(
              (file, options, request) -> frame(file).read(options, request), withWorkings);
      command.save(answer, List.of());
      return answer;
    } catch (InputException e) {
      return Answer.of(e.remarks());
    } catch (CommandLine.ParameterException e) {
      String option =
          e.getArgSpec() instanceof CommandLine.Model.OptionSpec spec
              ? "%s= cannot be '%s'"
                  .formatted(
                      spec.longestName().replaceFirst("^-+", "").replace('-', '_'), e.getValue())
              : "an option does not apply here, or has too many values";
      return Answer.of(
          List.of(
              Remark.error(option, Advice.of("help() on this function tells what each takes"))));
    }
  }

  private Frame frame(String name) {
    return frames.stream().filter(frame -> frame.name().equals(name)).findFirst().orElseThrow();
  }

  /** What "weights solve" or "weights show" would print. */
  public static Weights weights(String[] arguments) {
    try {
      return ((PointCommand)
              Main.quietly(arguments).subcommand().subcommand().commandSpec().userObject())
          .weights();
    } catch (InputException e) {
      throw new IllegalArgumentException(Voice.PYTHON.say(e.remarks().get(0)), e);
    } catch (CommandLine.ParameterException | TableException | FormatException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** For each row of the result's frame; NaN where it was dropped, or did not evaluate. */
  public double[] localValues(Result result) {
    Result.Workings part = result.allWorkings().findFirst().orElseThrow();
    double[] own = part.estimate().localValues();
    double[] all = Vectors.filled(frame(part.data().file()).rows(), Double.NaN);
    IntStream.range(0, own.length)
        .forEach(row -> all[(int) part.data().lines().applyAsLong(row)] = own[row]);
    return all;
  }
}
