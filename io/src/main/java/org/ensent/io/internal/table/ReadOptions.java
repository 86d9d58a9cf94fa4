package org.ensent.io.internal.table;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the user has settled about a file's layout. Whatever is null is worked out from the file.
 */
public record ReadOptions(
    @Nullable String delimiter,
    @Nullable String decimal,
    @Nullable String charsetName,
    @Nullable Boolean header,
    int skipLines,
    List<String> missing,
    DateColumn.@Nullable Order dateOrder,
    @Nullable String sheetName,
    boolean transposes)
    implements Serializable {
  public static final ReadOptions NONE =
      new ReadOptions(null, null, null, null, 0, List.of(), null, null, false);

  /** A character that no table holds, for files of one column. */
  public static final char NO_SEPARATOR = '\uffff';

  /** Those that still apply to the cells of a table once it is transposed. */
  ReadOptions untransposed() {
    return new ReadOptions(null, null, null, null, 0, missing, dateOrder, null, false);
  }

  /** Warnings of those among some options that were given, and mean nothing to a format. */
  public List<Remark> ignoredBy(String format, Flag... options) {
    return Arrays.stream(options)
        .filter(
            option ->
                switch (option) {
                  case DELIMITER -> delimiter != null;
                  case DECIMAL -> decimal != null;
                  case ENCODING -> charsetName != null;
                  case HEADER -> header != null;
                  case SKIP_LINES -> skipLines > 0;
                  default -> false;
                })
        .map(
            option ->
                Remark.warning("ignored-option", "The file is " + format + ".")
                    .advising("So %s did not apply.", option))
        .toList();
  }

  public Optional<String> sheet() {
    return Optional.ofNullable(sheetName);
  }

  public @Nullable Charset encoding() {
    return charsetName == null ? null : Charset.forName(charsetName);
  }

  public Optional<Character> separator() {
    return Optional.ofNullable(delimiter)
        .map(
            name ->
                switch (name) {
                  case "tab", "\\t" -> '\t';
                  case "space" -> ' ';
                  case "none" -> NO_SEPARATOR;
                  default -> {
                    if (name.length() != 1 || "\"\r\n".contains(name)) {
                      throw new InputException(
                          "the delimiter must be one character, tab, space or none, not '"
                              + name
                              + "'");
                    }
                    yield name.charAt(0);
                  }
                });
  }

  public Optional<Notation> notation() {
    return Optional.ofNullable(decimal)
        .map(
            name ->
                switch (name) {
                  case "point", "dot", "." -> Notation.POINT;
                  case "comma", "," -> Notation.COMMA;
                  default ->
                      throw new InputException(
                          "the decimal mark must be point or comma, not '" + name + "'");
                });
  }
}
