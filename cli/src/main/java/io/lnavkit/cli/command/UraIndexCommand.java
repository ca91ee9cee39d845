package io.lnavkit.cli.command;

import io.lnavkit.cli.console.Console;
import io.lnavkit.cli.flags.UraFamilyFlag;
import io.lnavkit.cli.text.IndexText;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.spi.AccuracyScale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "index",
    description =
        "From metres to the index, or from the index to metres. With neither, the whole table.")
final class UraIndexCommand implements Action {
  @Parameters(arity = "0..1", paramLabel = "METRES", description = "A URA in metres.")
  @Nullable Double metres;

  @Option(
      names = "--index",
      paramLabel = "N",
      description = "An index: 0 to 15, or for SISA to 255.")
  @Nullable Integer index;

  @Mixin UraFamilyFlag family;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  public int run(Console console) {
    if (metres != null && index != null) {
      throw new BadInputException("Give either metres or --index.");
    }
    IndexText figure = new IndexText(family.signal(Optional.empty()));
    AccuracyScale accuracy = figure.scale();
    Integer one = metres != null ? Integer.valueOf(accuracy.indexFor(metres)) : index;
    if (one != null) {
      console.print(
          (json
                  ? figure.json(one, metres == null ? Json.of() : Json.of("uraMetres", metres))
                  : figure.text(one))
              + "\n");
      return 0;
    }
    console.print(
        (json
                ? Json.element(
                    accuracy.indices().mapToObj(each -> figure.json(each, Json.of())).toList())
                : accuracy
                    .indices()
                    .mapToObj(each -> figure.text(each))
                    .collect(Collectors.joining("\n")))
            + "\n");
    return 0;
  }
}
