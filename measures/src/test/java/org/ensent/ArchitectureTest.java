package org.ensent;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The shape that docs/architecture.md describes. */
class ArchitectureTest {
  /** Each package may use only those after it, and three public types of plain data. */
  private static final List<String> ORDER =
      Stream.of(
              "",
              ".internal.measure",
              ".internal.graph",
              ".internal.pairs",
              ".internal.network",
              ".internal.selection",
              ".internal.inference",
              ".internal.auto",
              ".internal.auto.model",
              ".internal.learn.trees",
              ".internal.learn.network",
              ".internal.learn",
              ".internal.neighbours",
              ".internal.run",
              ".internal.terms",
              ".internal.series",
              ".internal.prepare",
              ".internal.design",
              ".internal.check",
              ".internal.options",
              ".internal.data",
              ".internal.shuffle",
              ".internal.finding",
              ".internal.algebra",
              ".core",
              ".internal.plugin",
              ".internal.flatten",
              ".internal.weights",
              ".internal.sums",
              ".internal.rank",
              ".internal.search",
              ".tables",
              ".internal.format",
              ".internal.math",
              ".internal.work")
          .map(name -> "org.ensent" + name)
          .toList();

  private static final JavaClasses CLASSES =
      new ClassFileImporter().importPaths("target/classes", "../runtime/target/classes");

  @Test
  void eachPackageUsesOnlyThoseBelowIt() {
    assertThat(CLASSES).allMatch(type -> ORDER.contains(type.getPackageName()));
    for (int i = 1; i < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(ORDER.get(i))
          .should()
          .dependOnClassesThat(
              resideInAnyPackage(ORDER.subList(0, i).toArray(String[]::new))
                  .and(
                      not(
                          belongToAnyOf(
                              Method.class, Unit.class, Design.class, Design.Kind.class))))
          .check(CLASSES);
    }
  }

  @Test
  void sumsOwnNoThreads() {
    noClasses()
        .that()
        .resideInAPackage("..sums")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..work")
        .check(CLASSES);
  }

  @Test
  void theFacadeIsMostlyPublic() throws IOException {
    long all = 0;
    long hidden = 0;
    for (File file : new File("src/main/java/org/ensent").listFiles(File::isFile)) {
      List<String> lines = Files.readAllLines(file.toPath());
      all += lines.size();
      hidden += lines.stream().anyMatch(line -> line.startsWith("public ")) ? 0 : lines.size();
    }
    assertThat(5 * hidden).isLessThanOrEqualTo(all);
  }
}
