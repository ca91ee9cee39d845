package io.lnavkit.message.spi;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.message.Family;
import io.lnavkit.message.Parameter;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the neutral code needs to know of a layout: its place in a data set, and which of its fields
 * play which part. A field is null if the layout has none such.
 *
 * @param part its index among the layouts of a data set, or -1
 * @param tie what ties the subframe to the others of its data set
 * @param issue the whole issue of data
 * @param mark tells the data set from its neighbours whatever its issue, as an epoch does
 * @param parameters the fields that a navigation file carries
 * @param tied those of them that need a new issue of data to change
 */
public record Shape(
    Layout layout,
    int part,
    @Nullable Field count,
    @Nullable Field id,
    @Nullable Field pageId,
    @Nullable Field week,
    @Nullable Field alert,
    @Nullable Field health,
    @Nullable Field accuracy,
    @Nullable Field tie,
    @Nullable Field issue,
    @Nullable Field mark,
    List<Field> parameters,
    List<Field> tied) {

  /** For a family that uses the usual keys. */
  public static Shape byKeys(Family family, Layout layout) {
    int part = family.dataSetLayouts().indexOf(layout);
    List<Field> parameters = part < 0 ? List.of() : Parameter.fieldsOf(layout);
    Function<String, @Nullable Field> any = key -> layout.find(key).orElse(null);
    Function<String, @Nullable Field> own = key -> part < 0 ? null : any.apply(key);
    return new Shape(
        layout,
        part,
        any.apply("towCount"),
        any.apply("subframeId"),
        any.apply("svId"),
        own.apply("week"),
        any.apply("alert"),
        own.apply("health"),
        own.apply("uraIndex"),
        family.issueField(layout),
        own.apply("iodc"),
        Stream.of("toc", "toe", "omega0")
            .map(own)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null),
        parameters,
        parameters);
  }

  /** The same, with some parameters free to change under one issue of data. */
  public Shape untying(Set<String> keys) {
    return new Shape(
        layout,
        part,
        count,
        id,
        pageId,
        week,
        alert,
        health,
        accuracy,
        tie,
        issue,
        mark,
        parameters,
        parameters.stream().filter(field -> !keys.contains(field.key())).toList());
  }

  /** Whether a change of this field concerns the satellite's status, and not its orbit or clock. */
  public boolean isStatus(Field field) {
    return field.equals(health) || field.equals(accuracy);
  }
}
