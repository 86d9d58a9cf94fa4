import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;

/** Writes the example files: {@code java examples/MakeSample.java}, from the checkout's root. */
public final class MakeSample {
  private MakeSample() {}

  public static void main(String[] arguments) throws IOException {
    Files.writeString(Path.of("examples/gaussian.csv"), gaussian(1, 0.8));
    Files.writeString(Path.of("examples/looser.csv"), gaussian(2, 0.6));
    Files.writeString(Path.of("examples/skewed.csv"), skewed());
    Files.writeString(Path.of("examples/gauges.csv"), gauges());
    Files.writeString(Path.of("examples/machines.csv"), machines());
    Files.writeString(Path.of("examples/river.csv"), river());
  }

  /** Rain reaches the level after three days: the transfer entropy is ln(1 + 0.8²)/2. */
  private static String river() {
    Random random = new Random(4);
    double[] rain = new double[1503];
    double level = 0;
    StringBuilder text = new StringBuilder("day,rain,level\n");
    for (int day = 0; day < rain.length; day++) {
      rain[day] = random.nextGaussian();
      if (day >= 3) {
        level = 0.7 * level + 0.8 * rain[day - 3] + random.nextGaussian();
        text.append(
            String.format(Locale.ROOT, "%d,%.6f,%.6f\n", day - 2, 5 + rain[day], 20 + level));
      }
    }
    return text.toString();
  }

  /** Standard Gaussian columns with correlation ρ^|i − j|: entropy 1.5 ln(2πe) + ln(1 − ρ²). */
  private static String gaussian(long seed, double rho) {
    Random random = new Random(seed);
    double rest = Math.sqrt(1 - rho * rho);
    StringBuilder text = new StringBuilder("x,y,z\n");
    for (int row = 0; row < 2000; row++) {
      double x = random.nextGaussian();
      double y = rho * x + rest * random.nextGaussian();
      double z = rho * y + rest * random.nextGaussian();
      text.append(String.format(Locale.ROOT, "%.8f,%.8f,%.8f\n", x, y, z));
    }
    return text.toString();
  }

  /**
   * A log-normal x, a y whose Laplace noise grows with x, and a z that lies an exponential step
   * above a curve: entropy ln(2πe 0.8²)/2 + (1 + ln 0.6) + (1 + ln 2).
   */
  private static String skewed() {
    Random random = new Random(6);
    StringBuilder text = new StringBuilder("x,y,z\n");
    for (int row = 0; row < 2000; row++) {
      double x = Math.exp(0.8 * random.nextGaussian());
      double y = 3 * Math.sqrt(x) + 0.3 * x * Math.log(random.nextDouble() / random.nextDouble());
      double z = 4 * Math.log1p(x) - 2 * Math.log(random.nextDouble());
      text.append(String.format(Locale.ROOT, "%.6f,%.6f,%.6f\n", x, y, z));
    }
    return text.toString();
  }

  /** Five gauges repeat the first, each with noise of 0.2: entropy 3 ln(2πe) + 5 ln 0.2. */
  private static String gauges() {
    Random random = new Random(5);
    StringBuilder text = new StringBuilder("a,b,c,d,e,f\n");
    for (int row = 0; row < 2000; row++) {
      double first = random.nextGaussian();
      text.append(String.format(Locale.ROOT, "%.6f", first));
      for (int gauge = 1; gauge < 6; gauge++) {
        text.append(String.format(Locale.ROOT, ",%.6f", first + 0.2 * random.nextGaussian()));
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** Made-up readings, with a class, rounding and gaps. Humidity is independent of the rest. */
  private static String machines() {
    Random random = new Random(3);
    StringBuilder text = new StringBuilder("model,load,heat,humidity\n");
    for (int row = 0; row < 900; row++) {
      boolean old = random.nextBoolean();
      double load = 100 * random.nextDouble();
      double heat = 40 + load * load / 250 + (old ? 12 : 0) + (old ? 6 : 3) * random.nextGaussian();
      String humidity = row % 150 == 7 ? "NA" : "" + Math.round(50 + 9 * random.nextGaussian());
      text.append(
          String.format(
              Locale.ROOT, "%s,%.1f,%.1f,%s\n", old ? "old" : "new", load, heat, humidity));
    }
    return text.toString();
  }
}
