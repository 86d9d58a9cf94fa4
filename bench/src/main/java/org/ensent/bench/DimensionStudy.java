package org.ensent.bench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ensent.Dimension;
import org.ensent.bench.data.Manifolds;
import picocli.CommandLine.Command;

@Command(name = "dimension", description = "Intrinsic dimension on the 24 benchmark manifolds.")
final class DimensionStudy extends Study {
  @Override
  public void run() {
    Tally tally = new Tally("mean error, %", List.of("TwoNN", "Levina-Bickel, k = 10"));
    int rows = small ? 200 : 2500;
    for (Manifolds.Manifold manifold :
        Manifolds.all().subList(0, small ? 2 : Manifolds.all().size())) {
      double[][] figures =
          repeat(
              "dimension " + manifold.name() + " T=" + rows,
              trials(2),
              draws -> {
                double[][] sample =
                    Stream.generate(() -> manifold.sampler().apply(draws))
                        .limit(rows)
                        .toArray(double[][]::new);
                return DoubleStream.concat(
                        Arrays.stream(withEnds(lean(Dimension.intrinsic()).estimate(sample))),
                        Arrays.stream(Peers.dimensions(sample)))
                    .toArray();
              });
      tally.add(manifold.name(), manifold.dimension(), manifold.dimension() / 100.0, figures);
    }
    report("dimension", tally.withMean());
  }
}
