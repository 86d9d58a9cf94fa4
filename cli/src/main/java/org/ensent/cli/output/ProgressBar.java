package org.ensent.cli.output;

import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;

/** Shows how far long work has come: a bar on a terminal, and elsewhere nothing or a few lines. */
public final class ProgressBar implements DoubleConsumer, AutoCloseable {
  static final String ERASE = "\r\033[K";
  private static final double QUIET_SECONDS = 2;
  private static final double LONG_SECONDS = 10;
  private static final int WIDTH = 20;

  private final Streams streams;
  private final String hint;
  private final boolean logged;
  private final LongSupplier nanoTime;
  private final long start;
  private double lastShown;

  /**
   * Starts the clock.
   *
   * @param hint shown while much time is left
   * @param logged whether to print lines where there is no terminal
   */
  public ProgressBar(Streams streams, String hint, boolean logged, LongSupplier nanoTime) {
    this.streams = streams;
    this.hint = hint;
    this.logged = logged;
    this.nanoTime = nanoTime;
    this.start = nanoTime.getAsLong();
  }

  @Override
  public void accept(double share) {
    double seconds = (double) (nanoTime.getAsLong() - start) / 1e9;
    if (seconds < QUIET_SECONDS
        || seconds - lastShown < (streams.terminal() ? 0.2 : QUIET_SECONDS)) {
      return;
    }
    lastShown = seconds;
    double left = seconds * (1 - share) / share;
    String text =
        Math.round(100 * share) + "%" + (share > 0 ? ", " + duration(left) + " left" : "");
    if (streams.terminal()) {
      int filled = (int) (share * WIDTH);
      streams
          .err()
          .print(
              ERASE
                  + "["
                  + "#".repeat(filled)
                  + ".".repeat(WIDTH - filled)
                  + "] "
                  + text
                  + (left > LONG_SECONDS ? hint : ""));
      streams.err().flush();
    } else if (logged) {
      streams.tell(text);
    }
  }

  private static String duration(double seconds) {
    return seconds < 120 ? (long) Math.ceil(seconds) + " s" : Math.round(seconds / 60) + " min";
  }

  @Override
  public void close() {
    if (streams.terminal() && lastShown > 0) {
      streams.err().print(ERASE);
      streams.err().flush();
    }
  }
}
