package org.ensent.internal.format;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One place that holds an index and its tables. Each file is read when first needed, and once. */
public final class TableStore {
  /** Where a jar keeps tables of its own. */
  public static final String CLASS_PATH_FOLDER = "META-INF/ensent/tables";

  /**
   * A whole new set of tables in a folder, while it is copied into place. It counts from the moment
   * that it is there.
   */
  public static final String PENDING_FOLDER = ".ensent-pending";

  /** Opens a file by its relative path; null if there is none. */
  private interface Opener {
    @Nullable InputStream open(String path) throws IOException;
  }

  private final String location;
  private final Opener opener;
  private final boolean ownJar;
  private final Map<String, Optional<Table>> tables = new ConcurrentHashMap<>();
  private volatile @Nullable Index index;

  private TableStore(String location, Opener opener, boolean ownJar) {
    this.location = location;
    this.opener = opener;
    this.ownJar = ownJar;
  }

  public static TableStore bundled() {
    String root = "/org/ensent/tables/bundled/";
    return new TableStore(
        "ensent-runtime-core.jar!" + root,
        path -> TableStore.class.getResourceAsStream(root + path),
        true);
  }

  public static TableStore inDirectory(Path directory) {
    return new TableStore(
        directory + File.separator,
        path -> openFirst(directory.resolve(PENDING_FOLDER).resolve(path), directory.resolve(path)),
        false);
  }

  private static @Nullable InputStream openFirst(Path... files) throws IOException {
    for (Path file : files) {
      if (Files.exists(file)) {
        return Files.newInputStream(file);
      }
    }
    return null;
  }

  /** One store for each jar or folder of a class path that has tables, in class-path order. */
  public static List<TableStore> onClassPath(ClassLoader loader) {
    try {
      return Collections.list(loader.getResources(CLASS_PATH_FOLDER + "/" + Index.FILE_NAME))
          .stream()
          .map(URL::toString)
          .map(index -> index.substring(0, index.length() - Index.FILE_NAME.length()))
          .map(root -> new TableStore(root, path -> openUncached(new URL(root + path)), false))
          .toList();
    } catch (IOException e) {
      throw new FormatException("cannot search the class path for tables: " + e.getMessage());
    }
  }

  // The JDK would keep a jar open by its name, and go on reading it after it has been replaced.
  private static InputStream openUncached(URL url) throws IOException {
    URLConnection connection = url.openConnection();
    connection.setUseCaches(false);
    return connection.getInputStream();
  }

  public Index index() {
    Index known = index;
    if (known == null) {
      known = read(Index.FILE_NAME, Index::read).orElseThrow(() -> missing(Index.FILE_NAME));
      index = known;
    }
    return known;
  }

  public Optional<Table> find(TableKey key) {
    // The jar has checksums of its own, so its index need not be read on the way to an estimate.
    return tables.computeIfAbsent(
        key.path(), path -> ownJar ? read(path, Table::read) : index().find(key).map(this::load));
  }

  /** Reads a table and compares it with its line in the index. */
  public Table load(Index.Item item) {
    String path = item.key().path();
    return read(
            path,
            bytes -> {
              Table table = Table.read(bytes);
              if (!Index.Item.of(table, bytes).equals(item)) {
                throw new FormatException(
                    "it does not match its checksum and range in " + Index.FILE_NAME);
              }
              return table;
            })
        .orElseThrow(() -> missing(path));
  }

  public FormatException complaint(String path, @Nullable String cause) {
    return new FormatException(
        "cannot use "
            + location
            + path
            + ": "
            + cause
            + ". Restore the file, or write the tables with 'ensent weights generate SPEC --out"
            + " DIR'.");
  }

  private FormatException missing(String path) {
    return complaint(path, "there is no such file");
  }

  private <T> Optional<T> read(String path, Function<byte[], T> parser) {
    try (InputStream in = opener.open(path)) {
      return in == null ? Optional.empty() : Optional.of(parser.apply(Json.readBytes(in)));
    } catch (FormatException e) {
      throw complaint(path, e.getMessage());
    } catch (IOException e) {
      throw complaint(path, "it cannot be read (" + e.getMessage() + ")");
    }
  }
}
