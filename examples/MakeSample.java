import java.util.Locale;
import java.util.Random;

/**
 * Prints gaussian.csv: java examples/MakeSample.java > examples/gaussian.csv
 *
 * <p>Three standard normal columns with correlation 0.8^|i-j|. Their true entropy is 1.5 ln(2 pi e)
 * + ln(1 - 0.64) = 3.2352 nats.
 */
public final class MakeSample {
  private MakeSample() {}

  public static void main(String[] arguments) {
    Random random = new Random(1);
    System.out.print("x,y,z\n");
    for (int row = 0; row < 2000; row++) {
      double x = random.nextGaussian();
      double y = 0.8 * x + 0.6 * random.nextGaussian();
      double z = 0.8 * y + 0.6 * random.nextGaussian();
      System.out.printf(Locale.ROOT, "%.6f,%.6f,%.6f\n", x, y, z);
    }
  }
}
