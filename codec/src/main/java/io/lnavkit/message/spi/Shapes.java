package io.lnavkit.message.spi;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.bits.Layout;
import io.lnavkit.message.Family;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Subframe;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Shape} of each layout of a family, and the {@link Slot} of each parameter. */
public final class Shapes {
  private record Tables(IdentityHashMap<Layout, Shape> byLayout, EnumMap<Parameter, Slot> slots) {}

  private final Family family;
  private final String[] marks;
  private final Set<String> untied;
  private final Function<String, @Nullable Field> wholes;

  /**
   * They are made on first use, so that a run loads only the layouts of its own families. A race
   * only makes them twice.
   */
  private @Nullable Tables tables;

  /**
   * By subframe ID, the shape that was last asked for, which is most often the next too. A race
   * only costs a search.
   */
  private final @Nullable Shape[] recent = new Shape[64];

  /** For a family that sends each parameter in one subframe, and ties all to the issue of data. */
  public Shapes(Family family, String... marks) {
    this(family, Set.of(), key -> null, marks);
  }

  /**
   * Finds the fields by the keys that the layouts of every family use for them.
   *
   * @param untied the keys of the parameters that may change under one issue of data
   * @param wholes gives the declaration of a parameter that is sent in two subframes, under keys
   *     that end in High and Low
   * @param marks the keys of the {@link Shape#mark}; each part takes the first that it has
   */
  public Shapes(
      Family family,
      Set<String> untied,
      Function<String, @Nullable Field> wholes,
      String... marks) {
    this.family = family;
    this.untied = untied;
    this.wholes = wholes;
    this.marks = marks.clone();
  }

  private Tables tables() {
    Tables known = tables;
    return known != null ? known : makeTables();
  }

  private Tables makeTables() {
    Tables made = new Tables(new IdentityHashMap<>(), new EnumMap<>(Parameter.class));
    family.layouts().forEach(layout -> made.byLayout.put(layout, find(layout)));
    for (Parameter parameter : Parameter.values()) {
      Slot slot = Slot.find(parameter, family.dataSetLayouts(), wholes.apply(parameter.key()));
      if (slot != null) {
        made.slots.put(parameter, slot);
      }
    }
    tables = made;
    return made;
  }

  private Shape find(Layout layout) {
    int part = family.dataSetLayouts().indexOf(layout);
    boolean own = part >= 0 || !Collections.disjoint(layout.header(), Parameter.fieldsOf(layout));
    List<Field> parameters = own ? Parameter.fieldsOf(layout) : List.of();
    return new Shape(
        layout,
        part,
        first(layout, "towCount", "sow", "tow", "toi"),
        first(layout, "subframeId"),
        first(layout, "svId", "page"),
        first(layout, "week"),
        first(layout, "alert"),
        !own ? null : first(layout, "health"),
        Stream.of("uraIndex", "uraEd", "uraNed0", "sisa", "ft")
            .flatMap(key -> layout.find(key).stream())
            .toList(),
        family.issueField(layout),
        !own ? null : first(layout, "iodc"),
        !own ? null : first(layout, marks),
        parameters,
        parameters.stream().filter(field -> !untied.contains(field.key())).toList());
  }

  private static @Nullable Field first(Layout layout, String... keys) {
    return Stream.of(keys).flatMap(key -> layout.find(key).stream()).findFirst().orElse(null);
  }

  public Shape of(Layout layout) {
    return requireNonNull(tables().byLayout.get(layout));
  }

  public Shape of(Subframe subframe) {
    Layout layout = subframe.layout();
    int index = subframe.id() & (recent.length - 1);
    Shape shape = recent[index];
    if (shape == null || !shape.layout().equals(layout)) {
      shape = of(layout);
      recent[index] = shape;
    }
    return shape;
  }

  /** Returns the index of the subframe among the parts of a data set, or -1 for a page. */
  public int part(Subframe subframe) {
    return subframe.isPage() ? -1 : of(subframe).part();
  }

  /** Returns where the parameter is held, or null if the family lacks it. */
  public @Nullable Slot slot(Parameter parameter) {
    return tables().slots.get(parameter);
  }

  /** Tells whether pages repeat the clock and the accuracy of the data set, as those of CNAV do. */
  public boolean pagesRepeatTheDataSet() {
    return tables().byLayout.values().stream()
        .anyMatch(shape -> shape.part() < 0 && shape.accuracy() != null);
  }

  /**
   * Tells whether the header of every page holds the data set, but for a few parameters that only
   * its one part has.
   */
  public boolean headerHoldsTheDataSet() {
    return tables().byLayout.values().stream().allMatch(shape -> !shape.parameters().isEmpty());
  }
}
