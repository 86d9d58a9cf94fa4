package org.ensent.cli.input;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A file that cannot be read as asked. The message names the cause and the remedy. */
public class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  static InputException in(DataFile file, String cause) {
    return new InputException(file.name() + ": " + cause);
  }

  public static InputException damaged(String format) {
    return new InputException(
        "the " + format + " data are cut short or damaged; fetch the file again");
  }

  /** Puts a failure of the file system into plain words. */
  public static InputException of(String action, Object file, IOException cause) {
    String why =
        cause instanceof NoSuchFileException
            ? "there is no such file or folder; check the path"
            : cause instanceof AccessDeniedException
                ? "permission is denied"
                : cause instanceof CharacterCodingException
                    ? "it is not valid in its encoding; give the right one with --encoding"
                    : cause instanceof FileSystemException system && system.getReason() != null
                        ? system.getReason()
                        : String.valueOf(cause.getMessage());
    return new InputException("cannot " + action + " " + file + ": " + why);
  }
}
