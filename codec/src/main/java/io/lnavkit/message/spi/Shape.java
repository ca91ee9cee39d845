package io.lnavkit.message.spi;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the neutral code needs to know of a layout: its place in a data set, and which of its fields
 * play which part. A field is null if the layout has none such.
 *
 * @param part its index among the layouts of a data set, or -1
 * @param tie what ties the subframe to the others of its data set
 * @param issue the whole issue of data
 * @param mark tells the data set from its neighbours whatever its issue, as an epoch does
 * @param parameters the fields that a navigation file carries; a page has some only if its header
 *     holds the data set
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
    List<Field> accuracies,
    @Nullable Field tie,
    @Nullable Field issue,
    @Nullable Field mark,
    List<Field> parameters,
    List<Field> tied) {

  /** Whether a change of this field concerns the satellite's status, and not its orbit or clock. */
  public boolean isStatus(Field field) {
    return field.equals(health) || accuracies.contains(field);
  }

  /** Returns the first of its accuracy indices. */
  public @Nullable Field accuracy() {
    return accuracies.isEmpty() ? null : accuracies.get(0);
  }
}
