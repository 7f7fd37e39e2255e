package org.nrsched.input.schema;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Place;
import org.nrsched.input.text.Node;
import org.nrsched.sim.scenario.SettingException;

/**
 * Reaches into a tree by a path such as {@code traffic.eMBB.packetBits} or {@code traffic[0].name}.
 */
public final class Paths {
  private Paths() {}

  /** Returns a copy of the tree of a {@code type} with one value set. */
  public static Node set(Class<?> type, Node tree, String path, Node value) {
    return inRecord(type, tree, steps(path), value);
  }

  /**
   * Returns the place of the value at a path, or else of the nearest group around it that was
   * written.
   */
  public static Place find(Node tree, String path) {
    Node node = tree;
    for (String step : steps(path)) {
      if (node instanceof Node.Items list && step.matches("\\d+")) {
        node = list.items().get(Integer.parseInt(step));
      } else if (node instanceof Node.Fields fields && fields.get(step).isPresent()) {
        node = fields.get(step).orElseThrow();
      } else if (!step.equals("0")) {
        return node instanceof Node.Fields && node.equals(tree)
            ? Place.of(tree.place().source())
            : node.place();
      }
    }
    return node.place();
  }

  /** Returns a valid path's steps, with each key spelt as the reference does. */
  public static List<String> canonicalSteps(Class<?> type, String path) {
    List<String> steps = new ArrayList<>();
    Map<String, Field> fields = Field.of(type);
    boolean isItem = false;
    for (String step : steps(path)) {
      Field field =
          isItem ? null : Names.match(step, fields.keySet()).map(fields::get).orElse(null);
      steps.add(field == null ? step : field.name());
      isItem = field != null && field.isList();
      fields = field != null && field.isRecord() ? Field.of(field.type()) : fields;
    }
    return steps;
  }

  /** Returns every setting of a record that has a value, by its path. */
  public static Map<String, String> flatten(Record record) {
    Map<String, String> values = new LinkedHashMap<>();
    flatten("", record, true, values);
    return values;
  }

  /**
   * Returns the settings that are not at their defaults. A group that could be absent counts too,
   * as {@code {}}.
   */
  public static Map<String, String> nonDefault(Record record) {
    Map<String, String> values = new LinkedHashMap<>();
    flatten("", record, false, values);
    return values;
  }

  /** Returns an error for a setting that does not fit, at its place in the tree. */
  public static BadInputException blame(Node tree, SettingException e) {
    return new BadInputException(
        find(tree, e.path()), e.path().replaceAll("\\.(\\d+)", "[$1]") + ": " + e.getMessage(), e);
  }

  private static void flatten(
      String prefix, Object record, boolean withDefaults, Map<String, String> values) {
    for (Field field : Field.of(record.getClass()).values()) {
      String path = prefix + field.name();
      Object value = field.valueIn(record);
      Map<String, Object> groups = groups(path, value);
      groups.forEach(
          (name, group) -> {
            if (!withDefaults && (field.isOptional() || field.isList())) {
              values.put(name, "{}");
            }
            flatten(name + ".", group, withDefaults, values);
          });
      if (value != null && groups.isEmpty() && (withDefaults || !isDefault(field, value))) {
        values.put(path, YamlWriter.inline(value));
      }
    }
  }

  /** Returns the records that a value consists of, by path. */
  private static Map<String, Object> groups(String path, @Nullable Object value) {
    Map<String, Object> groups = new LinkedHashMap<>();
    if (value instanceof Record) {
      groups.put(path, value);
    } else if (value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Record) {
      IntStream.range(0, list.size()).forEach(i -> groups.put(path + "[" + i + "]", list.get(i)));
    }
    return groups;
  }

  private static boolean isDefault(Field field, Object value) {
    return !field.isOptional() && !field.isRequired() && isWrittenAs(field.defaultNode(), value);
  }

  private static boolean isWrittenAs(Node node, Object value) {
    if (value instanceof List<?> list) {
      List<Node> items = Binder.items(node);
      return items.size() == list.size()
          && IntStream.range(0, list.size()).allMatch(i -> isWrittenAs(items.get(i), list.get(i)));
    }
    return node instanceof Node.Scalar scalar
        && (value instanceof Number number
            ? Double.parseDouble(scalar.text()) == number.doubleValue()
            : scalar.text().equals(value.toString()));
  }

  private static List<String> steps(String path) {
    return List.of(path.strip().replace("]", "").replace('[', '.').split("\\.", -1));
  }

  private static Node inRecord(Class<?> type, Node tree, List<String> steps, Node value) {
    if (steps.isEmpty()) {
      return value;
    }
    String name =
        Names.match(steps.get(0), Field.of(type).keySet())
            .orElseThrow(
                () -> new BadInputException(value.place(), Binder.unknownKey(steps.get(0), type)));
    Field field = requireNonNull(Field.of(type).get(name));
    Node parent = tree instanceof Node.Empty ? new Node.Fields(List.of(), value.place()) : tree;
    if (!(parent instanceof Node.Fields fields)) {
      return tree; // Binding reports what is wrong with it.
    }
    List<String> rest = steps.subList(1, steps.size());
    if (rest.isEmpty()) {
      return fields.with(name, value);
    }
    if (!field.isRecord()) {
      throw new BadInputException(value.place(), name + " has no parts; set it whole");
    }
    Node child =
        fields
            .get(name)
            .filter(given -> !(given instanceof Node.Empty))
            .orElseGet(() -> field.isList() ? field.defaultNode() : new Node.Empty(value.place()));
    Node changed =
        field.isList()
            ? inList(field, child, rest, value)
            : inRecord(field.type(), child, rest, value);
    // Unsetting a key must not switch its group on.
    return value instanceof Node.Empty empty && empty.unsets() && child instanceof Node.Empty
        ? fields
        : fields.with(name, changed);
  }

  /** An item is reached by its name, or else by its index. */
  private static Node inList(Field field, Node list, List<String> steps, Node value) {
    List<Node> items = new ArrayList<>(Binder.items(list));
    List<String> names = new ArrayList<>();
    for (Node item : items) {
      boolean named =
          item instanceof Node.Fields fields
              && fields.get("name").orElse(item) instanceof Node.Scalar;
      names.add(
          named
              ? ((Node.Scalar) ((Node.Fields) item).get("name").orElseThrow()).text()
              : Integer.toString(names.size()));
    }
    String step = steps.get(0);
    boolean isIndex =
        !names.contains(step) && step.matches("\\d{1,4}") && Integer.parseInt(step) < items.size();
    int index =
        isIndex
            ? Integer.parseInt(step)
            : names.indexOf(
                BadInputException.at(
                    value.place(), () -> Names.resolve("item of " + field.name(), step, names)));
    items.set(
        index, inRecord(field.type(), items.get(index), steps.subList(1, steps.size()), value));
    return new Node.Items(items, list.place());
  }
}
