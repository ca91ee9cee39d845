package io.lnavkit.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The product as it reaches a user who has no part in this checkout. */
class PackagingIT {
  private static final String CONSUMER =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>example</groupId><artifactId>example</artifactId><version>1</version>
        <properties><maven.compiler.release>17</maven.compiler.release></properties>
        <dependencies>%s</dependencies>
        <build><plugins>
          <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
          <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
          <plugin><artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version></plugin>
        </plugins></build>
      </project>
      """;
  private static final String VERSION = System.getProperty("version");

  @TempDir Path directory;

  private void runsTheMainJob(String command, Object... values) {
    Run run = Run.program(directory, command, values).ok();
    assertThat(run.out()).isEqualTo(Run.lnavkit("generate {}", Places.WAD_RNSS).ok().out());
    assertThat(run.err().lines()).isSubsetOf("lnavkit: building the jar; this happens once.");
  }

  /** In the root of an archive or a clone, by that one's own launcher. */
  private static void runsTheReadmesFirstCommands(Path home) throws IOException {
    Matcher first =
        Pattern.compile("(?s)```sh\n(.*?)```\n\n```text\n(.*?)```")
            .matcher(Files.readString(home.resolve("README.md")));
    assertThat(first.find()).isTrue();
    assertThat(Run.program(home, "sh -e -c {}", first.group(1)).ok().lines())
        .containsAll(first.group(2).lines().toList());
  }

  @Test
  void theJarRunsWithoutWarningsOnEveryJavaHere() throws IOException {
    Set<Path> javas = new TreeSet<>(Set.of(Places.JAVA.toRealPath()));
    for (File home :
        Objects.requireNonNullElse(
            Places.JAVA.getParent().getParent().getParent().toFile().listFiles(), new File[0])) {
      Path release = home.toPath().resolve("release");
      if (Files.isRegularFile(release)
          && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d)\\b.*")) {
        javas.add(home.toPath().resolve("bin/java").toRealPath());
      }
    }
    for (Path java : javas) {
      runsTheMainJob("{} -jar {} generate {}", java, Places.JAR, Places.WAD_RNSS);
      Run.lnavkit("generate {} -o {}", Places.WAD_RNSS, directory.resolve("sent.pb")).ok();
      runsTheMainJob("{} -jar {} generate sent.pb", java, Places.JAR);
    }
  }

  @Test
  void theArchiveHasALauncherCompletionManPagesAndExamples() throws IOException {
    Path place = Files.createDirectory(directory.resolve("with space"));
    Run.program(
            place, "tar xzf {}", Places.ROOT.resolve("cli/target/lnavkit-" + VERSION + ".tar.gz"))
        .ok();
    Path home = place.resolve("lnavkit-" + VERSION);
    runsTheMainJob(
        "{} generate {}",
        Files.createSymbolicLink(directory.resolve("link"), home.resolve("bin/lnavkit")),
        home.resolve("testvectors/examples/wad-rnss.json"));
    runsTheReadmesFirstCommands(home);
    assertThat(home.resolve("docs/api/io.lnavkit.codec/io/lnavkit/job/Generate.html")).exists();
    assertThat(home.resolve("bin/lnavkit.cmd")).content().contains("\\lib\\lnavkit.jar\" %*\r\n");
    try (ZipFile zip =
        new ZipFile(Places.ROOT.resolve("cli/target/lnavkit-" + VERSION + ".zip").toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .contains(
              "lnavkit-" + VERSION + "/bin/lnavkit.cmd", "lnavkit-" + VERSION + "/lib/lnavkit.jar");
    }
    assertThat(home.resolve("share/man/man1/lnavkit-ura-audit.1"))
        .content()
        .contains("\\-\\-antex");
    assertThat(
            Run.program(
                    home,
                    "bash -c {}",
                    ". share/bash-completion/completions/lnavkit; COMP_WORDS=(lnavkit ge);"
                        + " COMP_CWORD=1; COMP_LINE='lnavkit ge'; _complete_lnavkit; echo"
                        + " $COMPREPLY")
                .out())
        .isEqualTo("generate\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"spec", "codec"})
  void aLibraryHasAModuleNameSourcesAndJavadoc(String name) {
    String stem = Places.ROOT + "/" + name + "/target/lnavkit-" + name + "-" + VERSION;
    assertThat(ModuleFinder.of(Path.of(stem + ".jar")).findAll())
        .extracting(module -> module.descriptor().name())
        .containsExactly("io.lnavkit." + name);
    assertThat(
            Stream.of("-sources.jar", "-javadoc.jar")
                .map(ending -> new File(stem + ending).length()))
        .allMatch(bytes -> bytes > 10_000);
  }

  @Test
  void aFreshCloneRunsGivesTheSameJarsAndServesAnotherProject() throws IOException {
    Places.needProgram("git");
    // The origin is made from the working tree, so that the test sees what is not yet committed.
    Run.program(directory, "git init -q --bare origin").ok();
    Run.program(directory, "git --git-dir=origin --work-tree {} add -A", Places.ROOT).ok();
    Run.program(
            directory,
            "git --git-dir=origin --work-tree {} -c user.name=test -c user.email=test@invalid -c"
                + " commit.gpgsign=false commit -qm test",
            Places.ROOT)
        .ok();
    Run.program(directory, "git clone -q {} clone", directory.resolve("origin").toUri()).ok();
    runsTheMainJob(
        "{} generate clone/testvectors/examples/wad-rnss.json", directory.resolve("clone/lnavkit"));
    runsTheReadmesFirstCommands(directory.resolve("clone"));
    String codec = "codec/target/lnavkit-codec-" + VERSION + ".jar";
    for (String jar : List.of(codec, "cli/target/lnavkit.jar")) {
      assertThat(Files.mismatch(directory.resolve("clone").resolve(jar), Places.ROOT.resolve(jar)))
          .as("where %s differs", jar)
          .isEqualTo(-1);
    }

    String repository = "-Dmaven.repo.local=" + borrowedRepository();
    Run.program(
            directory.resolve("clone"),
            "mvn -B -q {} -Dquick -Dmaven.test.skip -pl codec -am install",
            repository)
        .ok();
    String readme = Files.readString(Places.ROOT.resolve("README.md"));
    Matcher example =
        Pattern.compile("(?s)```xml\n(.*?)```.*?```java\n(.*?)```\n\n```text\n(.*?)```")
            .matcher(readme);
    assertThat(example.find()).isTrue();
    Path project = directory.resolve("project");
    Files.writeString(
        Files.createDirectories(project.resolve("src/main/java")).resolve("Example.java"),
        example.group(2));
    Files.writeString(project.resolve("pom.xml"), CONSUMER.formatted(example.group(1)));
    Run.program(
            project,
            "mvn -B -q {} compile dependency:build-classpath -Dmdep.outputFile=classpath",
            repository)
        .ok();
    String classpath = Files.readString(project.resolve("classpath"));
    assertThat(classpath).doesNotContain("picocli");
    assertThat(
            Run.program(
                    project,
                    "{} -cp {} Example",
                    Places.JAVA,
                    "target/classes" + File.pathSeparator + classpath)
                .ok()
                .out())
        .isEqualTo(example.group(3));
  }

  /**
   * Links to all of the local Maven repository except lnavkit, so that the test installs nothing
   * into the real one.
   */
  private Path borrowedRepository() throws IOException {
    Path real = Path.of(System.getProperty("localRepository"));
    Path own = directory.resolve("repository");
    Files.createDirectories(own.resolve("io"));
    for (String level : List.of("", "io/")) {
      for (String name : real.resolve(level).toFile().list()) {
        if (!Set.of("io", "io/lnavkit").contains(level + name)) {
          Files.createSymbolicLink(own.resolve(level + name), real.resolve(level + name));
        }
      }
    }
    return own;
  }
}
