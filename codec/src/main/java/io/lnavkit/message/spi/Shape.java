package io.lnavkit.message.spi;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.message.Family;
import io.lnavkit.message.Parameter;
import java.util.List;
import java.util.Set;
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

  /** Finds the fields by the keys that the layouts of every family use for them. */
  public static Shape byKeys(Family family, Layout layout) {
    int part = family.dataSetLayouts().indexOf(layout);
    List<Field> parameters = part < 0 ? List.of() : Parameter.fieldsOf(layout);
    return new Shape(
        layout,
        part,
        first(layout, "towCount", "sow", "tow"),
        first(layout, "subframeId"),
        first(layout, "svId", "page"),
        first(layout, "week"),
        first(layout, "alert"),
        part < 0 ? null : first(layout, "health"),
        first(layout, "uraIndex", "uraEd", "uraNed0", "sisa", "ft"),
        family.issueField(layout),
        part < 0 ? null : first(layout, "iodc"),
        part < 0 ? null : first(layout, "toc", "toe", "omega0"),
        parameters,
        parameters);
  }

  private static @Nullable Field first(Layout layout, String... keys) {
    return Stream.of(keys).flatMap(key -> layout.find(key).stream()).findFirst().orElse(null);
  }

  /** The same, with another mark or none. */
  public Shape marked(@Nullable Field other) {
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
        other,
        parameters,
        tied);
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
