package org.ensent.cli.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ensent.cli.answer.Answer;
import org.ensent.cli.answer.Block;
import org.ensent.cli.answer.Field;
import org.ensent.cli.answer.Result;
import org.ensent.io.internal.table.Remark;

/** One self-contained HTML page about an answer, for someone who did not run the command. */
public final class Report {
  /** More results than this get no charts of their own. */
  private static final int MOST_LISTED = 100;

  private static final int MOST_DETAILED = 12;

  private final List<Result> singles;
  private final List<String> files;
  private final Titles titles;
  private final Tables tables;

  private Report(Answer answer) {
    singles =
        answer.blocks().stream()
            .filter(block -> block.shape() == Block.Shape.SINGLE)
            .map(block -> block.results().get(0))
            .toList();
    files =
        answer.results().stream()
            .flatMap(result -> Stream.of(result.text(Field.FILE), result.text(Field.SECOND_FILE)))
            .distinct()
            .toList();
    titles = new Titles(this::brief, true);
    tables = new Tables(answer.results());
  }

  public static byte[] of(Answer answer, List<String> arguments) {
    return Html.page(new Report(answer).body(answer), arguments);
  }

  /** As little of the end of a path as tells it from the others. */
  private String brief(String path) {
    int start = path.length() - 1;
    do {
      start = Math.max(path.lastIndexOf('/', start - 1), path.lastIndexOf('\\', start - 1));
    } while (start > 0 && isShared(path.substring(start)));
    return path.substring(start + 1);
  }

  private boolean isShared(String ending) {
    return files.stream().filter(file -> ("/" + file).endsWith(ending)).count() > 1;
  }

  private String body(Answer answer) {
    StringBuilder html = new StringBuilder();
    // Errors come first, so that the page does not pass for complete.
    for (Remark remark : answer.remarks()) {
      html.append(remark.isNote() ? "" : remarks(List.of(remark.prefixed("No result: "))));
    }
    Set<Remark> told = new HashSet<>();
    if (!singles.isEmpty()) {
      html.append("<section>\n").append(overview()).append("</section>\n");
    }
    singles.forEach(result -> told.addAll(result.remarks()));
    for (Block block :
        answer.blocks().stream().filter(block -> block.shape() != Block.Shape.SINGLE).toList()) {
      if (block.results().isEmpty()) {
        html.append("<section>\n" + Html.text("h2", "", titles.of(block)) + "</section>\n");
        continue;
      }
      Block strongest = block.top(MOST_LISTED);
      Listing listing = Listing.of(strongest);
      List<Remark> own = new ArrayList<>(listing.remarks());
      own.removeIf(remark -> !told.add(remark) && remark.isNote());
      html.append("<section>\n" + Html.text("h2", "", titles.of(block)));
      boolean isNetwork = block.isOfLinks();
      html.append(
          Html.text(
              "p",
              "meaning",
              isNetwork
                  ? (block.shape() == Block.Shape.GRAPH
                      ? Meaning.OF_DIRECT_LINKS
                      : Meaning.OF_LINKS)
                  : block.shape() == Block.Shape.BLAME ? Meaning.OF_BLAME : Meaning.of(listing)));
      html.append(block.shape() == Block.Shape.BLAME ? Shifts.of(block) : "");
      html.append(isNetwork ? Drawing.svg(block) : "");
      html.append(block.isMatrix() ? tables.heatMap(block) : "");
      html.append(block.shape() == Block.Shape.LAGS ? Charts.byLag(block.results()) : "");
      html.append(tables.intervals(listing));
      html.append(
          strongest.omitted() == 0
              ? ""
              : Html.text("p", "detail", strongest.omitted() + " weaker ones are left out."));
      html.append(Html.text("p", "detail", listing.designs()));
      html.append(remarks(own) + "</section>\n");
    }
    return html + workings();
  }

  private String overview() {
    Result first = singles.get(0);
    boolean oneFile =
        singles.stream().map(result -> result.text(Field.FILE)).distinct().count() == 1;
    boolean byGroup = first.has(Field.GROUP);
    Function<Result, String> name =
        oneFile && byGroup ? result -> result.text(Field.GROUP) : titles::first;
    Listing listing = new Listing(byGroup ? "group" : "file", name, singles, Block.Shape.SINGLE);
    String body = Html.text("p", "meaning", Meaning.of(listing)) + tables.intervals(listing);
    if (singles.size() == 1) {
      String head =
          Html.text("h2", "", titles.of(first)) + Html.text("p", "headline", Words.headline(first));
      String inTime = first.workings() == null ? "" : Charts.inTime(first.workings().estimate());
      return head + body + remarks(first.remarks()) + details(first) + inTime;
    }
    Set<Remark> all = new LinkedHashSet<>();
    singles.forEach(result -> all.addAll(result.remarks()));
    List<Remark> named = new ArrayList<>();
    for (Remark remark : all) {
      List<String> owners =
          singles.stream().filter(result -> result.remarks().contains(remark)).map(name).toList();
      named.add(
          remark.prefixed(owners.size() == singles.size() ? "" : String.join(", ", owners) + ": "));
    }
    String title = new Titles(path -> oneFile ? brief(path) : "each file", false).of(first);
    return Html.text("h2", "", title + (byGroup ? ", for each group" : "")) + body + remarks(named);
  }

  private static String remarks(List<Remark> remarks) {
    return remarks.stream()
        .distinct()
        .sorted(Comparator.comparing(Remark::severity))
        .map(remark -> Html.text("p", remark.isNote() ? "note" : "warning", Voice.PAGE.say(remark)))
        .collect(Collectors.joining());
  }

  private String details(Result result) {
    return Words.details(result, titles).stream()
        .map(line -> Html.text("p", "detail", line))
        .collect(Collectors.joining());
  }

  private String workings() {
    StringBuilder columns = new StringBuilder();
    StringBuilder ensembles = new StringBuilder();
    boolean isAlone = singles.size() == 1;
    for (Result result : singles.subList(0, Math.min(MOST_DETAILED, singles.size()))) {
      for (Result.Workings part : result.allWorkings().toList()) {
        String group = part.data().group().map(label -> " [" + label + "]").orElse("");
        String heading = Html.text("h3", "", brief(part.data().file()) + group);
        columns.append(heading + Charts.histograms(part.data().sample()));
        columns.append(isAlone ? "" : Charts.inTime(part.estimate()));
        ensembles.append(heading + (isAlone ? "" : details(result)));
        ensembles.append(Charts.ofEstimate(part.estimate()));
      }
    }
    String cut =
        singles.size() > MOST_DETAILED ? ", for the first " + MOST_DETAILED + " results" : "";
    return singles.isEmpty() || singles.get(0).question() == Result.Question.DRIFT
        ? ""
        : "<section>\n<details%s><summary>The columns%s</summary>\n%s</details>\n<details><summary>How the ensemble worked%s</summary>\n%s</details>\n</section>\n"
            .formatted(isAlone ? " open" : "", cut, columns, cut, ensembles);
  }
}
