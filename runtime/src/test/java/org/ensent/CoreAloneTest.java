package org.ensent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import org.junit.jupiter.api.Test;

/** The paper's methods need nothing of the default estimator or its learners. */
class CoreAloneTest {
  /** Loads the library anew, as from a jar without those two packages. */
  private static final class Stripped extends ClassLoader {
    Stripped() {
      super(CoreAloneTest.class.getClassLoader());
    }

    @Override
    public URL getResource(String name) {
      return name.matches("org/ensent/internal/(auto|learn)/.*") ? null : super.getResource(name);
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (!name.startsWith("org.ensent.")) {
        return super.loadClass(name, resolve);
      } else if (findLoadedClass(name) != null) {
        return findLoadedClass(name);
      }
      try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
        if (in == null) {
          throw new ClassNotFoundException(name);
        }
        byte[] bytes = in.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  @Test
  void everyNamedMethodGivesTheSameBitsWithoutThem() throws Exception {
    ClassLoader stripped = new Stripped();
    assertThatThrownBy(() -> stripped.loadClass("org.ensent.internal.auto.Survey"))
        .isInstanceOf(ClassNotFoundException.class);
    var values = stripped.loadClass("org.ensent.Measures").getDeclaredMethod("namedValues");
    values.setAccessible(true);
    assertThat(values.invoke(null)).isEqualTo(Measures.namedValues());
  }
}
