package io.lnavkit.vectors;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with a reply.
 *
 * @param path where in the reply it is, such as {@code values.af0}; empty if there is no reply
 * @param actual null if the reply lacks it
 */
public record Difference(String path, JsonElement expected, @Nullable JsonElement actual) {
  /** Stands for a reply that did not come, and says why. */
  static Difference noReply(String why) {
    return new Difference("", new JsonPrimitive(why), null);
  }

  /** Returns the last key of the path, without the index of a list element. */
  public String key() {
    return Comparison.stem(path.substring(path.lastIndexOf('.') + 1));
  }

  @Override
  public String toString() {
    return path.isEmpty()
        ? expected.getAsString()
        : path
            + ": expected "
            + brief(expected)
            + ", got "
            + (actual == null ? "nothing" : brief(actual));
  }

  private static String brief(JsonElement value) {
    String text = value.toString();
    return text.length() > 200 ? text.substring(0, 200) + "..." : text;
  }
}
