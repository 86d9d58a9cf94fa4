package org.ensent.cli.input;

import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * A table read from a file.
 *
 * @param place what {@code lines} counts: "line" or "row"
 * @param lines where each row stands in the file; it holds no reference to the values
 */
public record DataFile(
    String name,
    List<FileColumn> columns,
    int rows,
    String place,
    IntToLongFunction lines,
    List<Remark> remarks) {}
