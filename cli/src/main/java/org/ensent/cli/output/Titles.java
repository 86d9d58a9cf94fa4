package org.ensent.cli.output;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ensent.cli.answer.Block;
import org.ensent.cli.answer.Field;
import org.ensent.cli.answer.Result;
import org.ensent.internal.format.JsonText;

/**
 * Headings for results.
 *
 * @param fileName how a file's path is shown
 * @param namesGroup false for a heading over all groups
 */
record Titles(UnaryOperator<String> fileName, boolean namesGroup) {
  static final Titles IN_FULL = new Titles(path -> path, true);

  /** A heading counts more columns than this. */
  private static final int MOST_NAMED = 3;

  String of(Block block) {
    if (block.results().isEmpty()) {
      return (block.shape() == Block.Shape.STEPS
                  ? "Nothing significant was found among the %s columns in "
                  : block.shape() == Block.Shape.GRAPH
                      ? "No link was found among the %s columns in "
                      : "No link was found among the %s series in ")
              .formatted(block.series().size())
          + fileName.apply(block.source());
    }
    Result first = block.results().get(0);
    String in = given(first) + " in " + first(first);
    String title =
        switch (block.shape()) {
          case SINGLE -> of(first);
          case LAGS -> of(first) + ", by lag";
          case STEPS -> "Columns picked for " + few(first, Field.Y) + in;
          case BLAME ->
              "Columns in order of blame"
                  + (first.has(Field.GROUP) ? ", for " + first.text(Field.GROUP) : "");
          case RANKING ->
              name(first)
                  + (first.has(Field.Y)
                      ? " with " + few(first, Field.Y) + in
                      : " of each column, " + both(first));
          case NETWORK -> "Links among the " + block.series().size() + " series in " + first(first);
          case GRAPH ->
              "Direct links among the " + block.series().size() + " columns in " + first(first);
          case MATRIX, DIRECTED -> name(first) + " of each pair" + in;
        };
    return title
        + (block.shape() == Block.Shape.SINGLE || Words.unit(first).isEmpty()
            ? ""
            : ", in" + Words.unit(first));
  }

  String of(Result result) {
    if (result.question() == Result.Question.DRIFT) {
      return (!namesGroup ? "Drift" : result.hasDrifted() ? "Drift found" : "No drift found")
          + (result.has(Field.TARGET)
              ? " in the relation of " + result.text(Field.TARGET) + " to the other columns,"
              : "")
          + " in "
          + first(result)
          + " against "
          + place(result, Field.SECOND_FILE, Field.SECOND_GROUP);
    }
    String in = given(result) + " in " + first(result);
    List<String> own =
        result.names(Field.COLUMNS).stream()
            .filter(name -> !result.names(Field.GIVEN).contains(name))
            .toList();
    return name(result)
        + switch (result.question()) {
          case INFORMATION -> " of " + few(result, Field.X) + " with " + few(result, Field.Y) + in;
          case TRANSFER -> " from " + few(result, Field.FROM) + " to " + few(result, Field.TO) + in;
          case CONDITIONAL_ENTROPY -> " of " + few(own) + in;
          case DIVERGENCE -> " of " + both(result);
          case DIFFERENCE ->
              " of "
                  + first(result)
                  + " minus that of "
                  + place(result, Field.SECOND_FILE, Field.SECOND_GROUP);
          default -> " of " + first(result);
        };
  }

  String first(Result result) {
    return place(result, Field.FILE, Field.GROUP);
  }

  private String both(Result result) {
    return "P = %s from Q = %s"
        .formatted(first(result), place(result, Field.SECOND_FILE, Field.SECOND_GROUP));
  }

  private String place(Result result, Field file, Field group) {
    return fileName.apply(result.text(file))
        + (namesGroup && result.has(group) ? " [" + result.text(group) + "]" : "");
  }

  private static String given(Result result) {
    return result.names(Field.GIVEN).isEmpty() ? "" : " given " + few(result, Field.GIVEN);
  }

  private static String few(Result result, Field field) {
    return few(result.names(field));
  }

  private static String few(List<String> names) {
    return names.size() > MOST_NAMED ? names.size() + " columns" : String.join(", ", names);
  }

  private static String name(Result result) {
    String order = result.has(Field.ALPHA) ? JsonText.number(result.number(Field.ALPHA)) : "";
    return switch (result.text(Field.MEASURE)) {
      case "shannon", "shannon-difference" -> "Shannon entropy";
      case "renyi", "renyi-difference" -> "Renyi entropy (alpha = " + order + ")";
      case "tsallis", "tsallis-difference" -> "Tsallis entropy (alpha = " + order + ")";
      case "power" -> "Integral of f^" + order;
      case "panter-dite" -> "Panter-Dite factor (n = " + result.text(Field.LEVELS) + ")";
      case "dimension" -> "Intrinsic dimension";
      case "kullback-leibler" -> "Kullback-Leibler divergence";
      case "renyi-divergence" -> "Renyi divergence (alpha = " + order + ")";
      case "jensen-shannon" -> "Jensen-Shannon divergence";
      case "squared-hellinger" -> "Squared Hellinger distance";
      case "henze-penrose" -> "Henze-Penrose divergence";
      case "mutual-information", "conditional-mutual-information" -> "Mutual information";
      case "transfer-entropy", "conditional-transfer-entropy" -> "Transfer entropy";
      case "active-information-storage" -> "Active information storage";
      case "total-correlation" -> "Total correlation";
      default -> "Entropy";
    };
  }
}
