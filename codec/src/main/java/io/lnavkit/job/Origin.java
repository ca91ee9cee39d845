package io.lnavkit.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import io.lnavkit.format.io.Hashes;
import io.lnavkit.format.io.Json;
import io.lnavkit.gnss.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a generated file came from: enough to make it again, and to tell that it is the same. */
final class Origin {
  private final MessageDigest output = Hashes.sha256();

  /** The stream, with all that passes it hashed. */
  OutputStream watch(OutputStream out) {
    return new DigestOutputStream(out, output);
  }

  /** One JSON object, which holds no date, so that two runs give the same. */
  void write(OutputStream out, List<String> command, List<InputSource> inputs) {
    List<JsonObject> files =
        inputs.stream()
            .map(
                source ->
                    source
                        .file()
                        .filter(Files::isRegularFile)
                        .orElseThrow(
                            () ->
                                new BadInputException(
                                    "--origin hashes each input, so each must be a file, and not a"
                                        + " pipe or a stream.")))
            .distinct()
            .map(file -> Json.of("name", file, "sha256", Hashes.of(file)))
            .toList();
    JsonObject json =
        Json.of(
            "formatVersion",
            1,
            "program",
            "lnavkit",
            "version",
            version(),
            "command",
            command,
            "inputs",
            files,
            "outputSha256",
            HexFormat.of().formatHex(output.digest()));
    try {
      out.write((json + "\n").getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The module has it on the module path, and the manifest on the class path. */
  private static @Nullable String version() {
    return Optional.ofNullable(Origin.class.getModule().getDescriptor())
        .flatMap(module -> module.rawVersion())
        .orElse(Origin.class.getPackage().getImplementationVersion());
  }
}
