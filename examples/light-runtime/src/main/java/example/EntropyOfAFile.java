package example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.ensent.core.KernelEnsemble;
import org.ensent.tables.WeightTables;

/** Prints the entropy, in nats, of a CSV file that holds a header and then numbers. */
public final class EntropyOfAFile {
  private EntropyOfAFile() {}

  public static void main(String[] arguments) throws IOException {
    double[][] rows =
        Files.readAllLines(Path.of(arguments[0])).stream()
            .skip(1)
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    // This L and eta are in no table but the one that this project's build generates.
    KernelEnsemble ensemble =
        KernelEnsemble.of(WeightTables.bundled()).withEnsembleSize(20).withNormBound(2);
    System.out.println(ensemble.estimate(rows).value());
  }
}
