package org.ensent.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ensent.internal.learn.Folds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.work.Workers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LearningCurveTest {
  private static RatioLearner finding(RatioLearner.Kind kind, double nats) {
    return new RatioLearner(kind, folds -> Vectors.filled(folds.rows(), nats));
  }

  @ParameterizedTest
  @CsvSource({"0.32,0.32", "0.40,0.9"})
  void aTrialGoesOnOnlyIfItFindsMoreThanAGaussian(double inTrial, double expected) {
    List<RatioLearner> learners =
        List.of(
            finding(RatioLearner.Kind.GAUSSIAN, 0.3),
            finding(RatioLearner.Kind.NETWORK, inTrial)
                .asTrialOf(finding(RatioLearner.Kind.NETWORK, 0.9)));
    assertThat(LearningCurve.of(learners, Folds.of(2000), Workers.of(1)).bounds()[1])
        .isCloseTo(expected, within(0.01));
  }
}
