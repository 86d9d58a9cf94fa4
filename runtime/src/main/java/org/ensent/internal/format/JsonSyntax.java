package org.ensent.internal.format;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts the parser's complaints into words that name none of its classes or settings. */
public final class JsonSyntax {
  private static final Pattern CULPRIT =
      Pattern.compile("(?:token|character|marker|field) \\(?'(.{1,40}?)'");

  private JsonSyntax() {}

  public static String explain(JsonProcessingException e) {
    JsonLocation at = e.getLocation();
    return "it is not valid JSON"
        + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr())
        + ": "
        + cause(e);
  }

  private static String cause(JsonProcessingException e) {
    String message = String.valueOf(e.getOriginalMessage());
    Matcher culprit = CULPRIT.matcher(message);
    if (e instanceof StreamConstraintsException) {
      return "a value is too long, or nested too deep";
    } else if (message.contains("end-of-input")) {
      return "it ends too early; check that it is whole, and that every bracket is closed";
    } else if (!culprit.find()) {
      return "a number or a text is malformed; correct it";
    } else if (message.startsWith("Duplicate")) {
      return "the key \"" + culprit.group(1) + "\" stands twice; keep one";
    } else if (culprit.group(1).equals("/")) {
      return "JSON has no comments; remove it";
    }
    return "'" + culprit.group(1) + "' cannot stand there; check the quotes and commas before it";
  }
}
