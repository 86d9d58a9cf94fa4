package org.ensent.internal.measure;

import static org.ensent.internal.finding.Choice.EVALUATIONS;
import static org.ensent.internal.finding.Choice.MAX_LAG;
import static org.ensent.internal.finding.Choice.NEIGHBOURS;
import static org.ensent.internal.finding.Choice.ROW_ORDER;
import static org.ensent.internal.finding.Choice.UNIT;
import static org.ensent.internal.finding.Choice.WEIGHTS;

import java.util.List;
import org.ensent.Method;
import org.ensent.internal.finding.Choice;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.options.Setting;
import org.ensent.internal.options.Settings;
import org.ensent.internal.run.Outcome;

/**
 * Which methods and options each measure takes. Validation, the command's help and the manual's
 * table all come from here. A method that a measure lacks is refused, and an option that cannot act
 * gets a warning.
 */
public enum Contract {
  DENSITY(
      "an entropy or a power of the density", Methods.ALL, UNIT, WEIGHTS, EVALUATIONS, ROW_ORDER),
  CALLERS("a caller's g", Methods.KERNELS, WEIGHTS, EVALUATIONS, ROW_ORDER),
  MIXED_ENTROPY("a conditional entropy or that of classes", Methods.ENSEMBLES, UNIT, WEIGHTS),
  INFORMATION("mutual information", Methods.WITH_KSG, UNIT, WEIGHTS, NEIGHBOURS, EVALUATIONS),
  TOTAL_CORRELATION("a total correlation", Methods.ENSEMBLES, UNIT, WEIGHTS, EVALUATIONS),
  DIVERGENCE("a divergence", Methods.ENSEMBLES, UNIT, WEIGHTS, EVALUATIONS),
  DIMENSION("a dimension", Methods.ENSEMBLES, WEIGHTS, EVALUATIONS),
  TRANSFER("a transfer entropy", Methods.WITH_KSG, UNIT, WEIGHTS, NEIGHBOURS, EVALUATIONS, MAX_LAG),
  STORAGE("a storage", Methods.WITH_KSG, UNIT, WEIGHTS, NEIGHBOURS, EVALUATIONS, MAX_LAG),
  ENTROPY_RATE("an entropy rate", Methods.ENSEMBLES, UNIT, WEIGHTS, MAX_LAG);

  private static final class Methods {
    static final List<Method> ALL = List.of(Method.values());
    static final List<Method> ENSEMBLES = List.of(Method.AUTO, Method.KNN);
    static final List<Method> WITH_KSG = List.of(Method.AUTO, Method.KNN, Method.KSG);
    static final List<Method> KERNELS =
        List.of(
            Method.AUTO,
            Method.KERNEL,
            Method.PAPER,
            Method.STANDARD,
            Method.TRUNCATED,
            Method.HISTOGRAM);
  }

  private final String words;

  @SuppressWarnings("ImmutableEnumChecker") // Both lists come from List.of.
  private final List<Method> methods;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Choice> choices;

  Contract(String words, List<Method> methods, Choice... choices) {
    this.words = words;
    this.methods = methods;
    this.choices = List.of(choices);
  }

  /** The methods under which an option acts. */
  public static List<Method> methodsOf(Choice choice) {
    return switch (choice) {
      case UNIT, SUPPORT -> Methods.ALL;
      case WEIGHTS -> List.of(Method.AUTO, Method.KNN, Method.KERNEL, Method.PAPER);
      case NEIGHBOURS -> List.of(Method.KSG);
      case EVALUATIONS ->
          Methods.ALL.stream().filter(method -> method != Method.HISTOGRAM).toList();
      case ROW_ORDER -> List.of(Method.PAPER, Method.STANDARD, Method.TRUNCATED);
      case MAX_LAG -> Methods.ENSEMBLES;
    };
  }

  public String words() {
    return words;
  }

  public List<Method> methods() {
    return methods;
  }

  public List<Choice> choices() {
    return choices;
  }

  /** Such as "auto, knn or ksg". */
  public String methodsInWords() {
    List<String> names = methods.stream().map(Method::toString).toList();
    return String.join(", ", names.subList(0, names.size() - 1))
        + " or "
        + names.get(names.size() - 1);
  }

  void require(Method method) {
    if (!methods.contains(method)) {
      throw new IllegalArgumentException(
          "the method for " + words + " must be " + methodsInWords() + ", not " + method);
    }
  }

  /** Whether an option has acted on an outcome. */
  private boolean followed(Choice choice, Method method, Outcome outcome) {
    boolean isCounted = outcome.fit().route().equals("counts");
    boolean acts =
        switch (choice) {
          case UNIT -> outcome.quantity().isLogarithm();
          // Learners have weights of their own, and score every row.
          case WEIGHTS, EVALUATIONS ->
              !isCounted && (method != Method.AUTO || !outcome.fit().ensemble().isOfShares());
          case MAX_LAG -> outcome.lags().orElseThrow().reach() > 0;
          case NEIGHBOURS -> !isCounted;
          case ROW_ORDER, SUPPORT -> true;
        };
    return acts && choices.contains(choice) && methodsOf(choice).contains(method);
  }

  /** The outcome, with a finding for each of the caller's choices that did not act in full. */
  public Outcome withIgnored(Outcome found, Settings settings) {
    int maxLag = settings.get(Setting.MAX_LAG);
    Outcome outcome = found;
    for (Choice choice : Choice.values()) {
      if (!isGiven(choice, settings)) {
        continue;
      }
      if (!followed(choice, settings.get(Setting.METHOD), found)) {
        outcome = outcome.withFinding(new Finding.Ignored(choice));
      } else if (choice == Choice.MAX_LAG && found.lags().orElseThrow().reach() < maxLag) {
        outcome =
            outcome.withFinding(new Finding.LagsCut(maxLag, found.lags().orElseThrow().reach()));
      }
    }
    return outcome;
  }

  /** Whether the caller has moved an option from its default. */
  private static boolean isGiven(Choice choice, Settings settings) {
    return switch (choice) {
      case UNIT -> settings.moves(Setting.UNIT);
      case WEIGHTS -> settings.has(Setting.ENSEMBLE_SIZE) || settings.has(Setting.NORM_BOUND);
      case NEIGHBOURS -> settings.moves(Setting.PLAIN_RANK);
      case EVALUATIONS -> settings.moves(Setting.MAX_EVALUATIONS);
      case ROW_ORDER -> settings.moves(Setting.SHUFFLE);
      case MAX_LAG -> settings.has(Setting.MAX_LAG);
      // An entropy holds its own support, and says when that has not acted.
      case SUPPORT -> false;
    };
  }
}
