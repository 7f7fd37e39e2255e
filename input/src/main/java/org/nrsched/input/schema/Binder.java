package org.nrsched.input.schema;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Check;
import org.nrsched.core.internal.DataFile;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Place;
import org.nrsched.input.text.Node;
import org.nrsched.input.text.Numbers;
import org.nrsched.input.text.YamlText;
import org.nrsched.sim.scenario.Setting;

/** Builds a record from a tree, checking every key, type and range, and filling in defaults. */
public final class Binder {
  private static final int MAX_TEXT_CHARS = 4096;
  private static final Map<RecordComponent, Object> DEFAULTS = new ConcurrentHashMap<>();

  private Binder() {}

  public static <T extends Record> T bind(Class<T> type, Node node) {
    return type.cast(record(type, node, ""));
  }

  /** Reads a YAML file that is bundled beside {@code type}. */
  public static <T extends Record> T bindResource(Class<T> type, String name) {
    return bind(type, YamlText.parseFile(name, DataFile.text(type, name)));
  }

  private static Object record(Class<?> type, Node node, String path) {
    if (!(node instanceof Node.Fields given)) {
      throw error(node.place(), path, "expected keys and values, not " + describe(node));
    }
    Map<String, Field> fields = Field.of(type);
    Map<String, Node> values = new HashMap<>();
    for (Node.Entry entry : given.entries()) {
      if (!entry.key().equals("$schema")) {
        String name =
            Names.match(entry.key(), fields.keySet())
                .orElseThrow(() -> error(entry.place(), path, unknownKey(entry.key(), type)));
        if (values.put(name, entry.value()) != null) {
          throw error(entry.place(), path, "duplicate key '" + entry.key() + "'");
        }
      }
    }
    Object[] arguments =
        fields.values().stream()
            .map(field -> field(field, values.get(field.name()), node.place(), path))
            .toArray();
    try {
      return type.getDeclaredConstructors()[0].newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  private static @Nullable Object field(
      Field field, @Nullable Node node, Place parent, String parentPath) {
    String path = parentPath.isEmpty() ? field.name() : parentPath + "." + field.name();
    if (node instanceof Node.Empty empty
        && !empty.unsets()
        && !field.isOptional()
        && !(field.isRecord() && !field.isList() && !field.isRequired())) {
      throw error(node.place(), path, "has no value");
    }
    if (node != null && !(node instanceof Node.Empty)) {
      return field.isList() ? list(field, node, path) : item(field, node, path);
    }
    if (field.isRequired()) {
      throw error(parent, parentPath, "the key '" + field.name() + "' is missing");
    }
    if (field.isOptional()) {
      return null;
    }
    if (!DEFAULTS.containsKey(field.component())) {
      DEFAULTS.put(
          field.component(), requireNonNull(field(field, field.defaultNode(), parent, parentPath)));
    }
    return DEFAULTS.get(field.component());
  }

  private static List<Object> list(Field field, Node node, String path) {
    if (field.isReal()
        && node instanceof Node.Scalar scalar
        && scalar.place().line() > 0
        && !scalar.quoted()
        && scalar.text().matches("[^,]*\\d,\\d+")) {
      throw error(
          node.place(),
          path,
          "'%s' could be a decimal or a list; write %s or [%s]"
              .formatted(
                  scalar.text(),
                  scalar.text().replace(',', '.'),
                  scalar.text().replace(",", ", ")));
    }
    List<Node> items = items(node);
    Setting setting = field.setting();
    if (items.size() < setting.minItems() || items.size() > setting.maxItems()) {
      throw error(
          node.place(),
          path,
          "must have "
              + setting.minItems()
              + " to "
              + setting.maxItems()
              + " items, not "
              + items.size());
    }
    return IntStream.range(0, items.size())
        .mapToObj(i -> item(field, items.get(i), path + "[" + i + "]"))
        .toList();
  }

  /** A list may also be one item, or plain items and ranges joined by commas or semicolons. */
  public static List<Node> items(Node node) {
    if (node instanceof Node.Scalar scalar && !scalar.quoted()) {
      return Arrays.stream(scalar.text().split(scalar.text().contains(";") ? ";" : ",", -1))
          .flatMap(text -> BadInputException.at(node.place(), () -> Ranges.expand(text)).stream())
          .<Node>map(text -> new Node.Scalar(text.strip(), false, node.place()))
          .toList();
    }
    return node instanceof Node.Items list ? list.items() : List.of(node);
  }

  private static Object item(Field field, Node node, String path) {
    if (field.type() == Node.class) {
      return node;
    }
    if (field.isRecord()) {
      return record(field.type(), node, path);
    }
    if (!(node instanceof Node.Scalar scalar)) {
      throw error(node.place(), path, "expected a single value, not " + describe(node));
    }
    try {
      return field.isWhole() || field.isReal() ? number(field, scalar) : word(field, scalar.text());
    } catch (IllegalArgumentException e) {
      throw error(node.place(), path, BadInputException.reason(e));
    }
  }

  private static Object number(Field field, Node.Scalar scalar) {
    String text = scalar.text();
    // In JSON, quotes are the only way to write a decimal comma.
    if (scalar.quoted() && !text.contains(",")) {
      throw new IllegalArgumentException(
          "expected a number, not the text \"" + Names.shorten(text) + "\"");
    }
    List<String> choices = field.choices();
    if (!choices.isEmpty()
        && !choices.contains(
            Numbers.exact(
                Numbers.real(text, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true)))) {
      throw new IllegalArgumentException(
          "must be one of " + String.join(", ", choices) + ", not " + text);
    }
    if (field.isReal()) {
      return Numbers.real(text, field.setting().min(), field.setting().max(), false);
    }
    long value = Numbers.whole(text, field.setting().min(), field.setting().max());
    return field.type() == long.class ? (Object) value : (Object) (int) value;
  }

  private static Object word(Field field, String text) {
    if (field.type() == boolean.class) {
      return List.of("true", "yes", "on")
          .contains(
              Names.resolve("value", text, List.of("true", "false", "yes", "no", "on", "off")));
    }
    if (field.setting().verbatim()) {
      return text;
    }
    if (field.choices().isEmpty()) {
      Check.that(
          !text.isBlank() && text.length() <= MAX_TEXT_CHARS,
          "must have 1 to " + MAX_TEXT_CHARS + " characters");
      Check.that(
          text.chars().noneMatch(Character::isISOControl),
          "must be one line, with no control characters");
      return text;
    }
    String name = Names.resolve("value", text, field.choices());
    return field.type().isEnum()
        ? Arrays.stream(field.type().getEnumConstants())
            .filter(constant -> constant.toString().equals(name))
            .findFirst()
            .orElseThrow()
        : name;
  }

  /**
   * Also points to a key of that name one level down, where a missing indent would have put it, or
   * to one of that meaning.
   */
  static String unknownKey(String key, Class<?> type) {
    for (Field group : Field.of(type).values()) {
      Optional<String> inner =
          group.isRecord() ? Names.match(key, Field.of(group.type()).keySet()) : Optional.empty();
      if (inner.isPresent()) {
        return "unknown key '"
            + key
            + "'; did you mean '"
            + inner.get()
            + "' under '"
            + group.name()
            + "'?";
      }
    }
    return Synonyms.of(key, type)
        .map(path -> "unknown key '" + key + "'; did you mean '" + path + "'?")
        .orElseGet(() -> Names.unknown("key", key, Field.of(type).keySet()));
  }

  private static String describe(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return "'" + Names.shorten(scalar.text()) + "'";
    }
    return node instanceof Node.Items
        ? "a list"
        : node instanceof Node.Fields ? "keys and values" : "nothing";
  }

  private static BadInputException error(Place place, String path, String cause) {
    return new BadInputException(place, path.isEmpty() ? cause : path + ": " + cause);
  }
}
