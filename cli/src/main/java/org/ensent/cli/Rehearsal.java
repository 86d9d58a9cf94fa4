package org.ensent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.ensent.cli.output.Streams;

/**
 * Runs the usual commands on an invented table, so that the launcher can archive the classes that
 * they load.
 */
final class Rehearsal {
  private static final int ROWS = 400;

  private static final List<String> CALLS =
      List.of(
          "entropy -",
          "mi - --target class --select 2",
          "mi - --x a --y b --given c --permutations 19 --format json",
          "transfer - --from a --to b --max-lag 2");

  private Rehearsal() {}

  public static void main(String[] arguments) {
    System.exit(run());
  }

  /** The worst exit status. */
  static int run() {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    byte[] table = table().getBytes(UTF_8);
    int worst = 0;
    for (String call : CALLS) {
      Streams streams = new Streams(new ByteArrayInputStream(table), nowhere, nowhere, false);
      worst = Math.max(worst, Main.run(call.split(" ", -1), streams));
    }
    return worst;
  }

  /** It has a curve, ties and classes, so that no plain model is enough. */
  private static String table() {
    Random random = new Random(0);
    StringBuilder text = new StringBuilder("a,b,c,class\n");
    for (int row = 0; row < ROWS; row++) {
      double a = random.nextGaussian();
      double b = Math.sin(3 * a) + random.nextDouble();
      double c = random.nextExponential() + row % 2 * 5;
      text.append(
          String.format(Locale.ROOT, "%.5f,%.5f,%.2f,%s\n", a, b, c, a > b ? "high" : "low"));
    }
    return text.toString();
  }
}
