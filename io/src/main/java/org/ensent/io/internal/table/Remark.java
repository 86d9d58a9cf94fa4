package org.ensent.io.internal.table;

import java.io.Serializable;
import java.util.List;

/**
 * Something that a user should know about an answer.
 *
 * @param finding what is so, with no word of any option
 * @param columns those that it is about, if it holds for them in any estimate
 */
public record Remark(
    Severity severity, String kind, String finding, Advice advice, List<String> columns)
    implements Serializable {
  /** The kind of the notes that count dropped rows. */
  public static final String DROPPED = "dropped";

  /** A note only explains, a warning is a reason for distrust, and an error has cost a result. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE
  }

  public static Remark note(String finding) {
    return note("note", finding);
  }

  public static Remark note(String kind, String finding) {
    return new Remark(Severity.NOTE, kind, finding, Advice.NONE, List.of());
  }

  public static Remark warning(String kind, String finding) {
    return new Remark(Severity.WARNING, kind, finding, Advice.NONE, List.of());
  }

  public static Remark error(String cause, Advice remedy) {
    return new Remark(Severity.ERROR, "error", cause, remedy, List.of());
  }

  public Remark advising(String words, Flag... options) {
    return new Remark(severity, kind, finding, Advice.of(words, options), columns);
  }

  public Remark about(List<String> names) {
    return new Remark(severity, kind, finding, advice, names);
  }

  public Remark prefixed(String prefix) {
    return new Remark(severity, kind, prefix + finding, advice, columns);
  }

  public boolean isNote() {
    return severity == Severity.NOTE;
  }
}
