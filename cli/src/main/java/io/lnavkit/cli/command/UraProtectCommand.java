package io.lnavkit.cli.command;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.flags.IndexFlags;
import io.lnavkit.cli.flags.ReadFlags;
import io.lnavkit.cli.flags.ReportFlags;
import io.lnavkit.cli.flags.SpanFlags;
import io.lnavkit.cli.flags.UserFlags;
import io.lnavkit.cli.report.Availability;
import io.lnavkit.cli.report.ProtectionReport;
import io.lnavkit.cli.report.UserLevels;
import io.lnavkit.job.ProtectionLevels;
import io.lnavkit.job.UraProtect;
import io.lnavkit.orbit.Site;
import io.lnavkit.protection.Levels;
import io.lnavkit.protection.Protection;
import io.lnavkit.protection.service.Area;
import io.lnavkit.protection.service.Service;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "protect",
    description = {
      "Fault-free and ARAIM protection levels over time, from the broadcast URA and health.",
      "",
      UserLevels.CAVEAT
    })
final class UraProtectCommand implements Action {
  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "A scenario, navigation files or logs, or - for standard input.")
  List<String> inputs;

  @Mixin UserFlags user;

  @Option(
      names = "--area",
      arity = "0..1",
      paramLabel = "S,W,N,E",
      description =
          "Map the availability between these latitudes and longitudes; without a value, 30 degrees"
              + " north and south of --at and 40 east and west.")
  @Nullable String area;

  @Option(
      names = "--grid",
      paramLabel = "DEGREES",
      description =
          "The map's spacing, for at most 10000 points. Default: about a fifteenth of its longer"
              + " side.")
  @Nullable Double grid;

  @Option(
      names = "--step",
      paramLabel = "DURATION",
      description =
          "The time between epochs. Default: 15m from a span of 6h, 1m from one of 10m, else 6s.")
  @Nullable Duration step;

  @Option(
      names = "--mask",
      paramLabel = "DEGREES",
      description = "The user's elevation mask. Default: 5.")
  @Nullable Double mask;

  @Option(
      names = "--ure-ratio",
      paramLabel = "RATIO",
      description = "The error to be expected, as a part of the URA. Default: 0.667.")
  @Nullable Double ureRatio;

  @Option(
      names = "--bias",
      paramLabel = "METRES",
      description = "The largest bias of a sound range. Default: 0.75.")
  @Nullable Double bias;

  @Option(
      names = "--p-sat",
      paramLabel = "P",
      description = "The chance of a satellite fault. Default: 1e-5.")
  @Nullable Double satellitePrior;

  @Option(
      names = "--p-const",
      paramLabel = "P",
      description =
          "The chance of a constellation fault. Default: 1e-4, or 0 for a lone constellation, which"
              + " cannot check itself.")
  @Nullable Double constellationPrior;

  @Mixin ReportFlags to;

  @Mixin IndexFlags ura;

  @Mixin SpanFlags span;

  @Mixin ReadFlags read;

  @Override
  public int run(Console console) {
    String style = to.style(console);
    Site site = user.site().orElse(null);
    Levels.Bounds limits = user.limits().orElse(null);
    Area box = area(site);
    UraProtect job =
        read.applyTo(span.applyTo(UraProtect.of(console.sources(inputs))), console)
            .ura(ura.settings())
            .assume(this::changed)
            .progress(console.progress()::show);
    Optional.ofNullable(site).ifPresent(job::at);
    Optional.ofNullable(limits).ifPresent(job::alertLimits);
    Optional.ofNullable(grid).ifPresent(job::grid);
    Optional.ofNullable(step).ifPresent(job::step);
    Optional.ofNullable(ura.sigmas).map(console::source).ifPresent(job::sigmas);
    if (box != null) {
      job.area(box.south(), box.west(), box.north(), box.east());
    }
    ProtectionLevels result = job.run();
    ProtectionReport report =
        new ProtectionReport(
            result.toString(),
            site == null ? null : new UserLevels(new Service(site, result.levels()), limits),
            box == null
                ? null
                : new Availability(
                    box, requireNonNullElse(grid, box.usualSpacing()), result.grid()));
    console.write(
        to.output.file,
        switch (style) {
          case "csv" -> report.csv();
          case "json" -> report.json();
          case "html" -> report.html(String.join(", ", inputs));
          default -> report.text();
        });
    return 0;
  }

  private @Nullable Area area(@Nullable Site site) {
    if (area == null || (area.isEmpty() && site == null)) {
      return null;
    }
    return area.isEmpty()
        ? Area.around(List.of(requireNonNull(site))).widened(30, 40)
        : UserFlags.parse(
            "--area",
            area,
            "S,W,N,E",
            4,
            4,
            parts ->
                Area.between(
                    Site.parse(parts.get(0), parts.get(1), 0),
                    Site.parse(parts.get(2), parts.get(3), 0)));
  }

  private Protection changed(Protection usual) {
    Protection protection =
        constellationPrior == null ? usual : usual.withConstellationPrior(constellationPrior);
    protection = mask == null ? protection : protection.withMask(mask);
    protection = ureRatio == null ? protection : protection.withUreRatio(ureRatio);
    protection = bias == null ? protection : protection.withBias(bias);
    return satellitePrior == null ? protection : protection.withSatellitePrior(satellitePrior);
  }
}
