package org.ensent.internal.auto.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ensent.internal.Fixtures.column;
import static org.ensent.internal.Fixtures.gaussian;

import java.util.Random;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Normal;
import org.junit.jupiter.api.Test;

class MixtureLearnerTest {
  private final Random random = new Random(1);

  @Test
  void itsLossOnNewRowsNearsTheEntropyOfABanana() {
    double[] x = gaussian(4000, random);
    double[] noise = gaussian(4000, random);
    double[][] rows = {x, column(4000, i -> (x[i] * x[i] + noise[i]) / 2)};
    double truth =
        Moments.of(
                800,
                i ->
                    Normal.surprisal(x[3200 + i]) + Normal.surprisal(noise[3200 + i]) - Math.log(2))
            .mean();
    assertThat(
            Moments.of(Learnt.by(new MixtureLearner(Learnt.heldOutRows(rows), 0), rows).heldOut())
                .mean())
        .isCloseTo(truth, within(0.1));
  }
}
