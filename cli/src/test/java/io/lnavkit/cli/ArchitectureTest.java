package io.lnavkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.lnavkit.job.Job;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /**
   * The classes outside the library's API that the commands use. What a Java caller would need too
   * belongs in a job, and not in this list.
   */
  private static final List<String> INTERNAL =
      List.of(
          // Numbers, tables and messages are written as the library writes them.
          "text.Decimals",
          "text.Spelling",
          "format.csv.Csv",
          "format.csv.SigmaFile",
          "format.io.FormatWriter",
          "format.io.Json",
          "format.io.Limits",
          // The console treats files and pipes as a job does.
          "format.io.LiveStream",
          "job.io.ClosedPipeException",
          "job.io.FileNames",
          "job.io.InputFiles",
          "job.io.OutputFiles",
          // explain reads without a job.
          "broadcast.list.Choice",
          "format.io.FamilyChoice",
          "job.io.IdleOptions",
          "job.io.Paste",
          // explain, parse and the tables of indices show what each family declares.
          "broadcast.list.SignalList",
          "message.spi.AccuracyRole",
          "message.spi.AccuracyScale",
          "message.spi.Alarms",
          "message.spi.Dating",
          "message.spi.Explainer",
          "message.spi.FamilySpec",
          "message.spi.Flaw",
          "message.spi.HealthRole",
          "message.spi.Shapes",
          "message.spi.TimeScale",
          "message.spi.Shape",
          "message.spi.Sheet",
          "message.spi.SignalSpec",
          "message.spi.Times",
          // The reports draw orbits, maps and levels.
          "orbit.spi.Trajectory",
          "protection.service.Area",
          "protection.service.Service",
          // The published suite is run by the command alone.
          "job.io.Manifest",
          "vectors.Case",
          "vectors.ChildProcess",
          "vectors.Difference",
          "vectors.KnownFailures",
          "vectors.Outcome",
          "vectors.OwnCodec",
          "vectors.Runner",
          "vectors.Suite");

  @Test
  void theCommandsUseTheApiAndOnlyTheListedInternalClasses() throws URISyntaxException {
    Path library = Path.of(Job.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ModuleDescriptor module =
        ModuleFinder.of(library).find("io.lnavkit.codec").orElseThrow().descriptor();
    Set<String> internal = new HashSet<>(module.packages());
    module.exports().forEach(exported -> internal.remove(exported.source()));

    Set<String> used =
        new ClassFileImporter()
            .importPath("target/classes").stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                .filter(type -> internal.contains(type.getPackageName()))
                .map(JavaClass::getName)
                .map(name -> name.replaceAll("^io\\.lnavkit\\.|\\$.*", ""))
                .collect(Collectors.toSet());
    assertThat(used).containsExactlyInAnyOrderElementsOf(INTERNAL);
  }
}
