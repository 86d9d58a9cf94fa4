package org.ensent.internal.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * Runs numbered tasks on a fixed number of threads. Callers cut their work into tasks without
 * regard to the thread count and combine the results in task order, so the bits never depend on it.
 */
public final class Workers {
  private final int threads;
  private final DoubleConsumer progress;

  /** The calling thread tells {@code progress} what share of a loop's tasks has been started. */
  public Workers(int threads, DoubleConsumer progress) {
    this.threads = threads;
    this.progress = progress;
  }

  public static Workers of(int threads) {
    return new Workers(threads, share -> {});
  }

  public int threads() {
    return threads;
  }

  /** The same threads, for a loop too short to be worth reporting. */
  public Workers quiet() {
    return of(threads);
  }

  /** The same threads, for a loop that is the given part of the whole. */
  public Workers part(double from, double to) {
    return new Workers(threads, share -> progress.accept(from + share * (to - from)));
  }

  /** Throws {@link CancellationException}, leaving the flag set, if this thread was interrupted. */
  public static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the work was interrupted");
    }
  }

  public <T> List<T> map(int tasks, IntFunction<T> task) {
    List<T> results = new ArrayList<>(Collections.nCopies(tasks, null));
    forEach(tasks, index -> results.set(index, task.apply(index)));
    return results;
  }

  /** Work on the positions from one up to another. */
  public interface RangeTask<T> {
    T apply(int from, int to);
  }

  /** Cuts some positions into ranges of a fixed length, and returns their results in order. */
  public <T> List<T> mapRanges(int positions, int length, RangeTask<T> task) {
    return map(
        (positions + length - 1) / length,
        index -> task.apply(index * length, (int) Math.min(positions, (index + 1L) * length)));
  }

  /** Reports that all the work is done. */
  public void finish() {
    progress.accept(1);
  }

  public void forEach(int tasks, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, tasks); i++) {
      Thread helper =
          new Thread(() -> drain(tasks, task, next, failure, share -> {}), "ensent-worker");
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    drain(tasks, task, next, failure, progress);
    helpers.forEach(Workers::awaitEnd);
    Throwable thrown = failure.get();
    if (thrown != null) {
      Workers.<RuntimeException>rethrow(thrown);
    }
    finish();
  }

  // Other JVM languages let a caller's function throw a checked exception, which must reach them.
  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }

  private static void drain(
      int tasks,
      IntConsumer task,
      AtomicInteger next,
      AtomicReference<Throwable> failure,
      DoubleConsumer progress) {
    try {
      int index;
      while (failure.get() == null && (index = next.getAndIncrement()) < tasks) {
        checkInterrupt();
        progress.accept((double) index / tasks);
        task.accept(index);
      }
    } catch (Throwable e) {
      failure.compareAndSet(null, e);
    }
  }

  // A helper has at most one task left, and must not outlive the call that started it.
  private static void awaitEnd(Thread helper) {
    boolean interrupted = false;
    while (helper.isAlive()) {
      try {
        helper.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
