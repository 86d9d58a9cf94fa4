package org.ensent.cli.output;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What results mean, in a sentence or two for someone who did not run the command. */
final class Meaning {
  private Meaning() {}

  static String of(Result result) {
    String measure = String.valueOf(result.fields().get("measure"));
    boolean nil = result.couldBeZero();
    String sentence;
    if (measure.endsWith("-difference")) {
      sentence =
          nil
              ? "These rows cannot tell the two entropies apart."
              : "The first sample is "
                  + (result.value() > 0 ? "more" : "less")
                  + " spread out than the second.";
    } else if (measure.endsWith("transfer-entropy")) {
      sentence =
          nil
              ? "These rows do not show that the source's past says anything of the target, beyond"
                  + " what was known."
              : "The source's past helps to predict the target, beyond what was known. That need"
                  + " not mean that it is a cause.";
    } else if (measure.endsWith("storage")) {
      sentence =
          nil
              ? "These rows do not show that the series remembers its past."
              : "The series' past tells this much of each new row.";
    } else if (measure.equals("total-correlation") && !nil) {
      sentence =
          "The columns depend on each other: together they have this much less entropy than apart.";
    } else if (measure.endsWith("information") || measure.equals("total-correlation")) {
      sentence =
          nil
              ? "These rows cannot tell the dependence from none."
              : "The columns depend on each other: knowing one side takes this much off the"
                  + " uncertainty of the other.";
    } else if (result.fields().containsKey("secondFile")) {
      sentence =
          nil
              ? "These rows cannot tell the divergence from 0, which is that of equal"
                  + " distributions."
              : "The samples come from different distributions. Equal ones would give 0.";
    } else {
      sentence =
          switch (measure) {
            case "dimension" ->
                "About this many free coordinates describe the rows, however many columns they"
                    + " have.";
            case "power", "panter-dite", "functional" ->
                "This is an integral of the columns' density. It depends on their units.";
            case "conditional-entropy" ->
                "This much uncertainty is left once the given columns are known.";
            default ->
                "Entropy is how widely the rows spread: one bit, or 0.69 nats, more means twice the"
                    + " volume. For measurements it depends on the units, so compare only like with"
                    + " like.";
          };
    }
    return sentence
        + (result.warnings().isEmpty() ? "" : " Read the warnings before you rely on it.");
  }

  static String ofSeveral(List<String> names, List<Result> results) {
    int top =
        IntStream.range(0, results.size())
            .boxed()
            .max(Comparator.comparingDouble(i -> results.get(i).value()))
            .orElseThrow();
    long clear = results.stream().filter(result -> !result.couldBeZero()).count();
    if (clear == 0) {
      return "None of the " + results.size() + " can be told from 0.";
    }
    long below =
        results.stream()
            .filter(result -> result.interval()[1] < results.get(top).interval()[0])
            .count();
    return "The highest is "
        + names.get(top)
        + ", at "
        + results.get(top).headline()
        + "."
        + (results.size() == 1
            ? ""
            : " Its interval lies above "
                + (below == results.size() - 1
                    ? "all others."
                    : below == 0 ? "no other." : below + " of the others."))
        + (results.get(0).isMeasuredFromZero()
            ? " " + clear + " of " + results.size() + " can be told from 0."
            : "");
  }
}
