package org.alidade.simulator;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.alidade.controller.measuring.MeasuringThread;
import org.alidade.survey.correction.Atmosphere;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("org/alidade/testkit/"))
          .importPackages("org.alidade");

  private static final String[] TRUTH =
      Stream.of("site", "scene", "board", "serial", "geocom", "manual")
          .map(name -> "org.alidade.simulator." + name)
          .toArray(String[]::new);

  private static final List<String> DRIVERS =
      Stream.of(
              "instruments.driver",
              "instruments.geocom",
              "instruments.gsi",
              "instruments.head",
              "instruments.topcon",
              "fieldbook.gsi",
              "fieldbook.topcon",
              "geodesy.angle")
          .map(name -> "org.alidade." + name)
          .toList();

  private static final Pattern PUBLIC_TYPE =
      Pattern.compile(
          "(?ms)^package (.*?);.*^public (?:[a-z-]+ )*?(?:class|record|enum|@?interface) (\\w+)");

  /** Each module, by its package, with all that it may use. */
  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          entry("geodesy", ""),
          entry("threads", ""),
          entry("sqlite", ""),
          entry("survey", "geodesy"),
          entry("protocol", "geodesy"),
          entry("drawing", "geodesy survey"),
          entry("fieldbook", "geodesy survey drawing"),
          entry("job", "geodesy survey drawing fieldbook protocol"),
          entry("web", "protocol"),
          entry("config", "geodesy survey fieldbook protocol"),
          entry("instruments", "geodesy survey fieldbook config threads"),
          entry("panel", "geodesy protocol web config threads"),
          entry(
              "controller",
              "geodesy survey fieldbook protocol job config threads sqlite instruments panel"),
          entry(
              "cli",
              "geodesy survey drawing fieldbook protocol job config threads sqlite instruments panel controller"),
          entry("office", "geodesy survey drawing fieldbook protocol job web threads sqlite"));

  /** The packages of docs/architecture.md in which a public name is promised, and so must stay. */
  private static final Pattern PROMISED =
      Pattern.compile("org\\.alidade\\.(geodesy.*|survey\\.(adjustment|station))");

  @Test
  void dependenciesPointOneWay() {
    Set<String> wrong = new TreeSet<>();
    for (JavaClass user : PRODUCT) {
      String module = moduleOf(user);
      if (!module.isEmpty() && !module.equals("simulator") && !module.equals("harness")) {
        List<String> allowed = List.of((MAY_USE.get(module) + " " + module).split(" "));
        user.getDirectDependenciesFromSelf().stream()
            .map(Dependency::getTargetClass)
            .filter(used -> !moduleOf(used).isEmpty() && !allowed.contains(moduleOf(used)))
            .forEach(used -> wrong.add(user.getName() + " uses " + used.getName()));
      }
    }
    assertEquals(Set.of(), wrong);
  }

  @Test
  void programsSeeCapabilitiesAndNotTheMeasuringThread() {
    noClasses()
        .that()
        .resideInAPackage("org.alidade.controller.program..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(MeasuringThread.class)
        .check(PRODUCT);
  }

  @Test
  void noTwoPublicClassesShareANameUnlessBothArePromised() throws IOException {
    Map<String, List<String>> packages = new TreeMap<>();
    for (Path source : sources()) {
      Matcher declared = PUBLIC_TYPE.matcher(Files.readString(source));
      if (declared.find()) {
        packages
            .computeIfAbsent(declared.group(2), name -> new ArrayList<>())
            .add(declared.group(1));
      }
    }
    assertTrue(packages.containsKey("Firmware"));
    packages
        .values()
        .removeIf(all -> all.size() == 1 || all.stream().allMatch(PROMISED.asMatchPredicate()));
    assertEquals(Map.of(), packages);
  }

  @Test
  void noModuleHoldsMoreThanAFifthOfTheCode() throws IOException {
    Map<String, Integer> lines = new TreeMap<>();
    for (Path source : sources()) {
      lines.merge(
          source.toString().split("/src/main/", -1)[0],
          Files.readAllLines(source).size(),
          Integer::sum);
    }
    int all = lines.values().stream().mapToInt(Integer::intValue).sum();
    assertTrue(5 * Collections.max(lines.values()) <= all, lines::toString);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.alidade.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void geodesyNeedsOnlyTheJdk() {
    noClasses()
        .that()
        .resideInAPackage("org.alidade.geodesy..")
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages("java..", "com.sun.management", "org.alidade..", "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void surveyHasNoInputOutputOrThreads() {
    noClasses()
        .that()
        .resideInAPackage("org.alidade.survey..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.(io|nio|net|util\\.concurrent)\\..*|java\\.lang\\.Thread")
        .check(PRODUCT);
  }

  @Test
  void theTruthComesFromNoKernelOrDriver() {
    // A package that has been renamed would otherwise pass unseen.
    Stream.concat(Stream.of(TRUTH), DRIVERS.stream())
        .forEach(name -> assertTrue(PRODUCT.containPackage(name), name));
    noClasses()
        .that()
        .resideInAnyPackage(TRUTH)
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "org\\.alidade\\.(geodesy\\.projection\\.(?!GeoPoint).*|survey\\.setup\\..*"
                + "|survey\\..*\\.(Station|Horizon|Corrections))")
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage(DRIVERS.toArray(String[]::new))
        .orShould()
        .callMethod(Atmosphere.class, "ppm", double.class, double.class, double.class)
        .check(PRODUCT);
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    assertEquals(
        List.of(),
        PRODUCT.stream()
            .map(JavaClass::getPackageName)
            .distinct()
            .filter(name -> !PRODUCT.contain(name + ".package-info"))
            .toList());
  }

  /** Empty for a class that is not ours, and for those that all modules share. */
  private static String moduleOf(JavaClass type) {
    String[] levels = type.getBaseComponentType().getPackageName().split("\\.", -1);
    return levels.length > 2 && levels[1].equals("alidade") ? levels[2] : "";
  }

  private static List<Path> sources() throws IOException {
    try (Stream<Path> files =
        Files.find(
            Path.of(System.getProperty("alidade.root")),
            20,
            (file, attributes) -> file.toString().matches(".*/src/main/java/.*\\.java"))) {
      return files.toList();
    }
  }
}
