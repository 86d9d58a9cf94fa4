/** Estimates entropy and other density functionals from stored ensemble weights. */
module org.ensent.runtime {
  requires com.fasterxml.jackson.core;
  requires org.apache.commons.numbers.core;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.core;
  requires org.apache.commons.rng.sampling;
  requires static transitive org.jspecify;

  exports org.ensent;
  exports org.ensent.tables;
  exports org.ensent.internal.format to
      org.ensent.weightgen;
  exports org.ensent.internal.work to
      org.ensent.weightgen;
}
