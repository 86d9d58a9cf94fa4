package org.ensent;

import java.util.List;
import org.ensent.internal.measure.NetworkMeasure;

/** The links among some time series. Immutable. */
public final class Network {
  /** One pair of series. Immutable. */
  public static final class Link {
    private final NetworkMeasure.Measured pair;
    private final Estimate estimate;

    private Link(NetworkMeasure.Measured pair, Estimate estimate) {
      this.pair = pair;
      this.estimate = estimate;
    }

    /** {@return the source's position in the sample, from 0} */
    public int source() {
      return pair.link().source();
    }

    /** {@return the target's position in the sample} */
    public int target() {
      return pair.link().target();
    }

    /** {@return 1 or −1 where the target rises or falls with the source, and otherwise 0} */
    public int sign() {
      return pair.sign();
    }

    /** {@return whether the pair passed the level} */
    public boolean isLinked() {
      return pair.isLinked();
    }

    /** {@return a number that grows with the evidence} Above 0, it is −log₁₀ of the p-value. */
    public double score() {
      return Math.max(-Double.MAX_EXPONENT, pair.link().surprise()) / Math.log(10);
    }

    /**
     * {@return the transfer entropy, given the target's other sources} A delay of 0 marks a link
     * within one step, which has no direction.
     */
    public Estimate estimate() {
      return estimate;
    }
  }

  private final List<Link> links;
  private final List<Warning> warnings;
  private final Design design;

  Network(NetworkMeasure.Graph graph, Request request) {
    design = request.data().layout().described();
    links =
        graph.pairs().stream().map(pair -> new Link(pair, request.answer(pair.outcome()))).toList();
    warnings = graph.findings().stream().map(Warnings::of).toList();
  }

  /** {@return the lagged links by target and source, and then those within one step} */
  public List<Link> links() {
    return links;
  }

  /** {@return what is known of the series, whether or not there is a link} */
  public List<Warning> warnings() {
    return warnings;
  }

  /** {@return how the rows were taken to have been collected} */
  public Design design() {
    return design;
  }
}
