package org.ensent.io.internal.table;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A file that cannot be read as asked. The message names the cause and the remedy. */
public class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final ArrayList<Remark> remarks;

  /** For a message that names no option. */
  public InputException(String message) {
    this(message, "");
  }

  public InputException(String cause, String remedy, Flag... options) {
    this(Remark.error(cause, Advice.of(remedy, options)), List.of());
  }

  /** With what was left out on the way, which may be why too little remains. */
  public InputException(Remark error, List<Remark> history) {
    super(error.finding());
    remarks = new ArrayList<>(history);
    remarks.add(0, error);
  }

  /** The error, and then its history. */
  public List<Remark> remarks() {
    return List.copyOf(remarks);
  }

  public InputException prefixed(String prefix) {
    return new InputException(remarks.get(0).prefixed(prefix), remarks.subList(1, remarks.size()));
  }

  public InputException after(List<Remark> history) {
    return new InputException(
        remarks.get(0), Stream.concat(remarks.stream().skip(1), history.stream()).toList());
  }

  public static InputException in(DataFile file, String cause, String remedy, Flag... options) {
    return new InputException(file.name() + ": " + cause, remedy, options);
  }

  public static InputException damaged(String format) {
    return new InputException(
        "the " + format + " data are cut short or damaged; fetch the file again");
  }

  /** Puts a failure of the file system into plain words. */
  public static InputException of(String action, Object file, IOException cause) {
    if (cause instanceof CharacterCodingException) {
      return new InputException(
          "cannot " + action + " " + file + ": it is not valid in its encoding",
          "give the right one with %s",
          Flag.ENCODING);
    }
    String why =
        cause instanceof NoSuchFileException
            ? "there is no such file or folder; check the path"
            : cause instanceof AccessDeniedException
                ? "permission is denied"
                : cause instanceof FileSystemException system && system.getReason() != null
                    ? system.getReason()
                    : String.valueOf(cause.getMessage());
    return new InputException("cannot " + action + " " + file + ": " + why);
  }
}
