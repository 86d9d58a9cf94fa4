package org.ensent.cli.output;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * Shows how far a command's whole work has come: a bar on a terminal, and elsewhere nothing or a
 * few lines. It never goes back, and is gone before it would reach 100%.
 */
public final class ProgressBar implements DoubleConsumer, AutoCloseable {
  static final String ERASE = "\r\033[K";

  /** Shorter work shows no bar, and a log gets a line this often. */
  private static final int QUIET_MILLIS = 2000;

  private static final int REDRAWN_MILLIS = 200;

  /** With a hint, the line still fits in 80 characters. */
  private static final int WIDTH = 46;

  private final Streams streams;
  private final String hint;
  private final long start = System.currentTimeMillis();
  private final me.tongfei.progressbar.@Nullable ProgressBar bar;
  private boolean isShown;
  private boolean isClosed;

  // The part of the whole that the current step makes.
  private double from;
  private double span = 1;

  /** If {@code logged}, it prints lines where there is no terminal. */
  public ProgressBar(Streams streams, String hint, boolean logged) {
    this.streams = streams;
    this.hint = hint;
    bar =
        streams.terminal() || logged
            ? new ProgressBarBuilder()
                .setInitialMax(100)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(streams.terminal() ? REDRAWN_MILLIS : QUIET_MILLIS)
                .continuousUpdate()
                .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
                .build()
            : null;
  }

  /** Cuts the current step into one for each item. */
  public <T> void inTurn(List<T> items, Consumer<T> work) {
    double first = from;
    double whole = span;
    try {
      for (int i = 0; i < items.size(); i++) {
        moveTo(first + whole * i / items.size(), whole / items.size());
        work.accept(items.get(i));
      }
    } finally {
      moveTo(first, whole);
    }
  }

  private synchronized void moveTo(double first, double size) {
    from = first;
    span = size;
    accept(0);
  }

  /** Takes the share of the current step that is done. */
  @Override
  public synchronized void accept(double share) {
    if (bar != null) {
      bar.stepTo(Math.max(bar.getCurrent(), Math.min(99, (long) (100 * (from + span * share)))));
    }
  }

  private synchronized void show(String line) {
    if (isClosed || System.currentTimeMillis() - start < QUIET_MILLIS) {
      return;
    } else if (streams.terminal()) {
      isShown = true;
      streams.err().print(ERASE + line + hint);
      streams.err().flush();
    } else {
      streams.tell(line);
    }
  }

  /** Takes the bar off the screen while something is printed. */
  public synchronized void aside(Runnable printing) {
    if (isShown) {
      streams.err().print(ERASE);
      streams.err().flush();
    }
    printing.run();
  }

  @Override
  public void close() {
    aside(() -> isClosed = true);
    if (bar != null) {
      bar.close();
    }
  }
}
