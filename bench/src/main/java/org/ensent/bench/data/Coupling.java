package org.ensent.bench.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ensent.internal.math.Normal;
import org.ensent.internal.math.Vectors;

/**
 * A pair of series with a known transfer entropy. The target is a function of its own past and of
 * the given series, plus a drive: mean(x) + scale(x)·noise, for the source x at the delay.
 *
 * @param memory the source's autoregressive coefficient; the drive must be linear unless it is 0
 * @param history the target acts on itself at lag 1 and at this lag
 * @param drivers how many series act on the target at lag 1
 */
public record Coupling(
    String name,
    double memory,
    int delay,
    int history,
    int drivers,
    boolean bent,
    DoubleUnaryOperator mean,
    DoubleUnaryOperator scale) {
  private static final int BURN_IN = 300;
  private static final double STEP = 0.02;

  public static final List<Coupling> ALL =
      List.of(
          linear("linear", 0, 1, 1, 0, 0.6),
          linear("linear, weak, delay 3", 0, 3, 1, 0, 0.2),
          linear("linear, source 0.8, delay 2", 0.8, 2, 1, 0, 0.7),
          linear("linear, history 3, delay 5", 0, 5, 3, 0, 0.8),
          linear("linear, history 5", 0, 2, 5, 0, 1.5),
          linear("linear, 3 drivers", 0, 1, 2, 3, 0.7),
          new Coupling("square, delay 4", 0, 4, 1, 0, false, x -> 0.6 * x * x, x -> 1),
          new Coupling("sine, bent history 2", 0, 2, 2, 0, true, x -> Math.sin(2 * x), x -> 0.5),
          new Coupling("scale only, delay 3", 0, 3, 1, 0, false, x -> 0, x -> Math.exp(0.5 * x)),
          new Coupling("threshold, history 5", 0, 1, 5, 0, false, Math::signum, x -> 0.7),
          new Coupling("size, bent, 1 driver", 0, 7, 1, 1, true, x -> 1.5 * Math.abs(x), x -> 0.6),
          new Coupling(
              "tanh, bent history 3, 2 drivers",
              0,
              2,
              3,
              2,
              true,
              x -> Math.tanh(2 * x),
              x -> 0.6));

  public static Coupling linear(
      String name, double memory, int delay, int history, int drivers, double strength) {
    return new Coupling(name, memory, delay, history, drivers, false, x -> strength * x, x -> 1);
  }

  /** A Gaussian autoregression of unit variance. */
  public static double[] autoregression(double memory, int rows, Draws draws) {
    double[] series = new double[rows];
    series[0] = draws.gaussian();
    for (int t = 1; t < rows; t++) {
      series[t] = memory * series[t - 1] + Math.sqrt(1 - memory * memory) * draws.gaussian();
    }
    return series;
  }

  /** As [series][time]: the source, the target, and the drivers. */
  public double[][] sample(int rows, Draws draws) {
    int all = rows + BURN_IN;
    double[][] series = new double[2 + drivers][];
    Arrays.setAll(series, j -> autoregression(j == 0 ? memory : 0.5, all, draws));
    double[] y = series[1];
    for (int t = Math.max(delay, history); t < all; t++) {
      double x = series[0][t - delay];
      y[t] =
          (bent ? 1.2 * Math.sin(y[t - 1]) : 0.5 * y[t - 1])
              - (history > 1 ? 0.35 * y[t - history] : 0)
              + mean.applyAsDouble(x)
              + scale.applyAsDouble(x) * draws.gaussian();
      for (int j = 2; j < series.length; j++) {
        y[t] += 0.5 * series[j][t - 1];
      }
    }
    // At delay 1 the source shows the drivers too, which only the condition takes out.
    for (int j = 2; delay == 1 && j < series.length; j++) {
      Vectors.addMultiple(series[0], 0.5, series[j]);
    }
    return Arrays.stream(series)
        .map(each -> Arrays.copyOfRange(each, BURN_IN, all))
        .toArray(double[][]::new);
  }

  /** With a source that remembers, Kalman's filter gives what the drive's past leaves of it. */
  public double truth() {
    if (memory == 0) {
      return informationInDrive();
    }
    double gain = Math.pow(mean.applyAsDouble(1), 2);
    double unknown = 1;
    for (int step = 0; step < BURN_IN; step++) {
      unknown = memory * memory * unknown / (1 + gain * unknown) + 1 - memory * memory;
    }
    return Math.log1p(gain * unknown) / 2;
  }

  /** H(drive) − H(drive | x), by the midpoint rule. */
  private double informationInDrive() {
    double[] sources = IntStream.range(-250, 250).mapToDouble(i -> (i + 0.5) * STEP).toArray();
    double information = 0;
    for (double x : sources) {
      information -=
          STEP
              * Math.exp(-Normal.surprisal(x))
              * (Normal.surprisal(1) + Math.log(scale.applyAsDouble(x)));
    }
    for (int i = -1500; i < 1500; i++) {
      double density = Double.MIN_NORMAL;
      for (double x : sources) {
        double width = scale.applyAsDouble(x);
        density +=
            STEP
                * Math.exp(
                    -Normal.surprisal(x)
                        - Normal.surprisal((i * STEP - mean.applyAsDouble(x)) / width))
                / width;
      }
      information -= STEP * density * Math.log(density);
    }
    return information;
  }
}
