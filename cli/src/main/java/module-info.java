/** The ensent command. Its options and output are its interface; its classes are not. */
module org.ensent.cli {
  requires ch.randelshofer.fastdoubleparser;
  requires de.siegmar.fastcsv;
  requires info.picocli;
  requires org.ensent.runtime;
  requires org.ensent.weightgen;

  opens org.ensent.cli to
      info.picocli;
  opens org.ensent.cli.input to
      info.picocli;
}
