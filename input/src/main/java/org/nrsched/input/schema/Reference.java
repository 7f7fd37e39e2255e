package org.nrsched.input.schema;

/** The settings of a record as Markdown tables, one for each group. */
public final class Reference {
  private Reference() {}

  public static String of(Class<? extends Record> type) {
    return table(type, "");
  }

  private static String table(Class<?> type, String prefix) {
    StringBuilder text =
        new StringBuilder("| Key | Default | Values | Meaning |\n|---|---|---|---|\n");
    StringBuilder groups = new StringBuilder();
    for (Field field : Field.of(type).values()) {
      String path = prefix + field.name();
      if (field.isRecord()) {
        String list = field.isList() ? " A list of up to " + field.setting().maxItems() + "." : "";
        groups
            .append("\n### `")
            .append(path)
            .append("`\n\n")
            .append(field.setting().doc())
            .append(list)
            .append("\n\n")
            .append(table(field.type(), path + (field.isList() ? "[]." : ".")));
      } else {
        String fallback =
            field.isRequired()
                ? "required"
                : field.isOptional() ? "not set" : "`" + field.setting().or() + "`";
        text.append(
            "| `%s` | %s | %s | %s |\n"
                .formatted(
                    field.name(),
                    fallback,
                    field.allowed().replace(" | ", ", "),
                    field.setting().doc().replace("*", "\\*")));
      }
    }
    return text.append(groups).toString();
  }
}
