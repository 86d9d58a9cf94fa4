package org.ensent.internal.finding;

/** The options that only some measures, or only some methods, can follow. */
public enum Choice {
  UNIT("the unit"),
  WEIGHTS("L and eta"),
  NEIGHBOURS("k"),
  EVALUATIONS("the limit on evaluations"),
  ROW_ORDER("the order of the rows"),
  MAX_LAG("the longest lag"),
  SUPPORT("the support");

  private final String words;

  Choice(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }
}
