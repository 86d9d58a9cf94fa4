package org.ensent.internal.options;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;

/** The value that a caller gave to each {@link Setting}. Immutable. */
public final class Settings implements Serializable {
  private static final long serialVersionUID = 2;

  public static final Settings DEFAULT = new Settings(new HashMap<>());

  @SuppressWarnings("serial") // Only a caller's source of weights may fail to serialise.
  private final Map<String, Object> given;

  private Settings(Map<String, Object> given) {
    this.given = given;
  }

  public <T> Settings with(Setting<T> setting, T value) {
    Map<String, Object> changed = new HashMap<>(given);
    changed.put(setting.name(), value);
    return new Settings(changed);
  }

  @SuppressWarnings("unchecked") // Only with() stores a value, and it takes a T.
  public <T> T get(Setting<T> setting) {
    return (T) given.getOrDefault(setting.name(), setting.usual());
  }

  public boolean has(Setting<?> setting) {
    return given.containsKey(setting.name());
  }

  /** Whether the value differs from the default. */
  public <T> boolean moves(Setting<T> setting) {
    return !get(setting).equals(setting.usual());
  }

  OptionalInt ifGiven(Setting<Integer> setting) {
    return has(setting) ? OptionalInt.of(get(setting)) : OptionalInt.empty();
  }

  /**
   * Whatever ships an estimator also shares out the processors, and every JVM has the bundled
   * tables.
   */
  private Object writeReplace() {
    Map<String, Object> shipped = new HashMap<>(given);
    shipped.remove(Setting.PROGRESS.name());
    shipped.remove(Setting.TABLES.name(), Setting.TABLES.usual());
    shipped.putIfAbsent(Setting.THREADS.name(), 1);
    return new Settings(shipped);
  }
}
