package org.ensent.io.internal.table;

/** An option that a remark may suggest. Each front end spells it in its own way. */
public enum Flag {
  BY,
  COLUMNS,
  CONTINUOUS,
  COUNTS,
  DATE_ORDER,
  DECIMAL,
  DELIMITER,
  DIMENSION,
  DISCRETE,
  ENCODING,
  GAPS,
  HEADER,
  K,
  KEEP_CODES,
  KIND,
  LAGS,
  METHOD,
  MISSING,
  NO_HEADER,
  RENYI,
  SHEET,
  SKIP_LINES,
  TRANSPOSE,
  TSALLIS,
  UNIT
}
