package org.ensent.cli.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ensent.cli.answer.Field;
import org.ensent.cli.answer.Result;
import org.ensent.internal.format.JsonText;
import org.ensent.io.internal.table.Advice;
import org.ensent.io.internal.table.Flag;
import org.ensent.io.internal.table.Remark;
import org.jspecify.annotations.Nullable;

/**
 * How a front end words a remark. Each names options in its own terms, and a page for someone else
 * names none.
 */
public enum Voice {
  COMMAND,
  PYTHON,
  LIBRARY,
  PAGE;

  private static final Set<Flag> SWITCHES = Set.of(Flag.KEEP_CODES, Flag.NO_HEADER, Flag.TRANSPOSE);

  public String say(Remark remark) {
    Advice advice = remark.advice();
    List<String> options = new ArrayList<>();
    advice
        .options()
        .forEach(option -> options.add(spell(option, options.isEmpty() ? advice.value() : "")));
    return advice.words().isEmpty() || options.contains("")
        ? remark.finding()
        : remark.finding()
            + (remark.severity() == Remark.Severity.ERROR ? "; " : " ")
            + String.format(advice.words(), options.toArray());
  }

  /** Empty if this front end has no such option. */
  private String spell(Flag option, String value) {
    String name = option.name().toLowerCase(Locale.ROOT);
    if (option == Flag.DIMENSION && (this == COMMAND || this == PYTHON)) {
      return this == COMMAND ? "'ensent dimension'" : "ensent.dimension()";
    }
    return switch (this) {
      case COMMAND ->
          (option == Flag.K ? "-" : "--")
              + name.replace('_', '-')
              + (value.isEmpty() ? "" : " " + (option == Flag.MISSING ? "'" + value + "'" : value));
      case PYTHON ->
          option == Flag.BY
              ? "groupby"
              : option == Flag.LAGS
                  ? "lag="
                  : name
                      + "="
                      + (SWITCHES.contains(option)
                          ? "True"
                          : value.isEmpty() ? "" : JsonText.line(value));
      case LIBRARY -> option == Flag.METHOD ? "withMethod" : "";
      case PAGE -> "";
    };
  }

  /** What a script gets of a result. */
  public Map<Field, @Nullable Object> fields(Result result) {
    Map<Field, @Nullable Object> fields = new LinkedHashMap<>(2 * result.fields().size());
    result.fields().forEach(fields::put);
    fields.keySet().removeIf(field -> !field.isForScripts());
    fields.put(Field.WARNINGS, result.remarks().stream().map(this::say).toList());
    fields.put(Field.WARNING_KINDS, result.remarks().stream().map(Voice::kindForScripts).toList());

    return fields;
  }

  /** The notes of reading are all of one kind there. */
  public static String kindForScripts(Remark remark) {
    return remark.kind().equals(Remark.DROPPED) ? "note" : remark.kind();
  }
}
