package org.ensent.internal.learn.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ensent.internal.Fixtures.column;
import static org.ensent.internal.Fixtures.gaussian;
import static org.ensent.internal.Fixtures.stream;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ensent.internal.Fixtures;
import org.ensent.internal.learn.Labels;
import org.ensent.internal.math.Moments;
import org.junit.jupiter.api.Test;

class ClassifierTest {
  private final Random random = Fixtures.random(1);

  @Test
  void itLearnsACurvedLogit() {
    double[] x = gaussian(8000, random);
    double[] logits = column(8000, i -> 2 * Math.sin(2 * x[i]));
    Labels labels =
        Labels.of(
            Arrays.stream(logits)
                .mapToInt(logit -> random.nextDouble() < 1 / (1 + Math.exp(-logit)) ? 0 : 1)
                .toArray());
    Classifier classifier = new Classifier(labels, 1, 1, 8000, stream());
    classifier.train(new double[][] {x}, IntStream.range(0, 8000).toArray(), 1, stream());
    double[] scores = classifier.scores(new double[][] {x})[0];
    assertThat(Moments.of(8000, i -> Math.abs(scores[i] - logits[i])).mean()).isLessThan(0.25);
  }
}
