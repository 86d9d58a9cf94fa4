package org.ensent.core;

import java.util.List;

/**
 * An estimate, and the plug-in estimates that it combines. Their weighted sum is the value, except
 * that Rényi's entropy is ln(sum)/(1 − α).
 *
 * @param value in nats if it is an entropy
 * @param standardError of the noise alone; it does not cover bias
 * @param nodes for each plug-in estimate, its kernel's volume or its neighbour's rank
 * @param plugins the plug-in estimates, in the sample's units
 * @param weights their weights, which sum to 1
 */
public record EnsembleEstimate(
    double value,
    double standardError,
    List<Double> nodes,
    List<Double> plugins,
    List<Double> weights) {}
