package io.lnavkit;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.lnavkit.broadcast.list.SignalList;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPath("target/classes");
  private static final List<String> ORDER =
      List.of(
          "gnss text finding bits ura message orbit lnav navic beidou cnav galileo glonass broadcast verify network protection format files audit job vectors"
              .split(" "));

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "io.lnavkit." + name + "..").toArray(String[]::new);
  }

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    classes()
        .that()
        .resideInAPackage("io.lnavkit..")
        .should()
        .resideInAnyPackage(packages(ORDER))
        .check(MAIN);
    for (int i = 1; i < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(ORDER.subList(0, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(ORDER.subList(i, ORDER.size())))
          .check(MAIN);
    }
  }

  @Test
  void theFamiliesDoNotKnowEachOther() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(List.of("navic", "beidou", "cnav", "galileo", "glonass")))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.lnavkit.lnav")
        .check(MAIN);
    noClasses()
        .that()
        .resideInAPackage("io.lnavkit.beidou")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.lnavkit.navic")
        .check(MAIN);
  }

  @Test
  void onlyOneListNamesTheFamilies() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            packages(
                List.of(
                    "lnav", "navic", "beidou", "cnav", "galileo", "glonass", "format", "vectors")))
        .and()
        .doNotHaveFullyQualifiedName(SignalList.class.getName())
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            packages(List.of("lnav", "navic", "beidou", "cnav", "galileo", "glonass")))
        .check(MAIN);
  }

  @Test
  void theLibraryNeverReadsTheClock() {
    noClasses()
        .should()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(Instant.class, "now")
        .orShould()
        .callMethod(LocalDate.class, "now")
        .orShould()
        .callMethod(LocalDate.class, "now", ZoneId.class)
        .orShould()
        .callMethod(LocalDateTime.class, "now")
        .orShould()
        .callMethod(LocalDateTime.class, "now", ZoneId.class)
        .check(MAIN);
  }

  @Test
  void noStaticFieldCanBeAssigned() {
    fields().that().areStatic().should().beFinal().check(MAIN);
  }
}
