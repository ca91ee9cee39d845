package io.lnavkit.cli.command;

import io.lnavkit.cli.console.Console;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.ura.Ura;
import io.lnavkit.ura.UraIndex;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "index",
    description =
        "From metres to the index, or from the index to metres. With neither, the whole table.")
final class UraIndexCommand implements Action {
  @Parameters(arity = "0..1", paramLabel = "METRES", description = "A URA in metres.")
  @Nullable Double metres;

  @Option(names = "--index", paramLabel = "N", description = "An index, 0 to 15.")
  @Nullable UraIndex index;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  public int run(Console console) {
    if (metres != null && index != null) {
      throw new BadInputException("Give either metres or --index.");
    }
    UraIndex one = metres != null ? new Ura(metres).index() : index;
    if (one != null) {
      console.print(
          (json
                  ? UraCommand.describe(
                      one, metres == null ? Json.of() : Json.of("uraMetres", metres))
                  : UraCommand.text(one))
              + "\n");
      return 0;
    }
    List<UraIndex> all = IntStream.rangeClosed(0, 15).mapToObj(UraIndex::new).toList();
    console.print(
        (json
                ? Json.element(
                    all.stream().map(each -> UraCommand.describe(each, Json.of())).toList())
                : all.stream().map(UraCommand::text).collect(Collectors.joining("\n")))
            + "\n");
    return 0;
  }
}
