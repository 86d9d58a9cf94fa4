package org.ensent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RehearsalTest {
  /** The launcher hides its output, so a call that went stale would only slow every start. */
  @Test
  @Tag("slow")
  void everyCallSucceeds() {
    assertThat(Rehearsal.run()).isZero();
  }
}
