package org.ensent.io.internal.table;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a column's dates. Whether 01/02/2024 is in January shows only in its other cells. */
public final class DateColumn {
  /** Which of the day and the month comes first. */
  public enum Order {
    DMY,
    MDY
  }

  /** For each row, how many days later it is if the month comes first. */
  private final Values shifts = new Values();

  private @Nullable Order order;
  private String firstInDoubt = "";

  DateColumn(@Nullable Order given) {
    order = given;
  }

  /** NaN if it is no date, or contradicts the order of earlier cells. */
  double read(int row, String text) {
    Dates.Reading reading = Dates.parse(text).orElse(null);
    if (reading == null) {
      return Double.NaN;
    }
    double shift = reading.monthFirst() - reading.dayFirst();
    if (order == null && Double.isNaN(shift)) {
      order = Double.isNaN(reading.dayFirst()) ? Order.MDY : Order.DMY;
    } else if (order == null && shift != 0) {
      firstInDoubt = firstInDoubt.isEmpty() ? text : firstInDoubt;
      while (shifts.size() < row) {
        shifts.add(0);
      }
      shifts.add(Math.rint(shift));
    }
    return order == Order.MDY ? reading.monthFirst() : reading.dayFirst();
  }

  /** Corrects the rows that were read before the order showed, or says that it never did. */
  Optional<Remark> settle(Values values, String name) {
    for (int row = 0; order == Order.MDY && row < shifts.size(); row++) {
      values.set(row, values.get(row) + shifts.get(row));
    }
    return order != null || firstInDoubt.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Remark.error(
                "in column '%s', '%s' could have the day or the month first"
                    .formatted(name, firstInDoubt),
                Advice.of("give %s or mdy", Flag.DATE_ORDER).withValue("dmy")));
  }
}
