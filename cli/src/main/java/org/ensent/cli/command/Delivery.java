package org.ensent.cli.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.ensent.cli.answer.Answer;
import org.ensent.cli.answer.Block;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Remark;

/** Collects the results and errors of one run, and shows a listener each part as it comes. */
final class Delivery {
  private final List<Answer> found = Collections.synchronizedList(new ArrayList<>());
  private final Set<Remark> errors = new HashSet<>();
  private final Consumer<Answer> listener;
  private final boolean keepsWorkings;
  private int repeats;

  /** Workings hold the data, so they are kept only for a report or for local values. */
  Delivery(Consumer<Answer> listener, boolean keepsWorkings) {
    this.listener = listener;
    this.keepsWorkings = keepsWorkings;
  }

  boolean keepsWorkings() {
    return keepsWorkings;
  }

  void emit(Block block) {
    add(
        new Answer(
            List.of(block.map(result -> keepsWorkings ? result : result.withoutWorkings())),
            List.of()));
  }

  /** Shows some lines of a long answer, and keeps nothing of them. */
  void pass(Block part) {
    listener.accept(new Answer(List.of(part), List.of()));
  }

  void remark(Remark remark) {
    add(Answer.of(List.of(remark)));
  }

  /** One bad file or group does not cost the results of the others. */
  void attempt(Runnable work) {
    try {
      work.run();
    } catch (InputException e) {
      fail(e);
    }
  }

  void fail(InputException refusal) {
    if (errors.add(refusal.remarks().get(0))) {
      add(Answer.of(refusal.remarks()));
    } else {
      repeats++;
    }
  }

  private void add(Answer part) {
    found.add(part);
    listener.accept(part);
  }

  Answer whole() {
    if (repeats > 0) {
      remark(Remark.note("The same error stopped " + repeats + " more of the estimates."));
    }
    return Answer.join(found);
  }
}
