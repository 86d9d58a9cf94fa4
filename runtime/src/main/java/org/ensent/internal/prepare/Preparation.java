package org.ensent.internal.prepare;

import org.ensent.internal.work.Workers;

/** The options that bear on preparing a sample. */
public record Preparation(long seed, boolean dropDuplicates, Workers workers) {}
