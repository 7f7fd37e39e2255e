package org.nrsched.input.schema;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.nrsched.input.text.Numbers;

/** Writes a record as YAML with every setting, each under a comment that explains it. */
public final class YamlWriter {
  private static final int COMMENT_COLUMNS = 100;
  private static final Pattern PLAIN =
      Pattern.compile("(?!(?i:null|true|false|yes|no|on|off|y|n)$)[A-Za-z][\\w.-]*");

  private final StringBuilder text = new StringBuilder();

  private YamlWriter() {}

  public static String write(Record record) {
    YamlWriter writer = new YamlWriter();
    writer.record(record, "", "", true);
    return writer.text.toString().stripLeading();
  }

  static String inline(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(YamlWriter::inline).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Double number) {
      return Numbers.exact(number);
    }
    if (value instanceof String string && string.chars().anyMatch(Character::isISOControl)) {
      // Single quotes would fold its lines into one.
      return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(string)) + '"';
    }
    if (value instanceof String string && !PLAIN.matcher(string).matches()) {
      return "'" + string.replace("'", "''") + "'";
    }
    return value.toString();
  }

  private void record(Object record, String firstIndent, String indent, boolean explain) {
    String lead = firstIndent;
    for (Field field : Field.of(record.getClass()).values()) {
      Object value = field.valueIn(record);
      if (explain) {
        text.append(indent.isEmpty() && field.isRecord() && !List.of().equals(value) ? "\n" : "");
        comment(
            indent,
            field.setting().doc()
                + (field.allowed().isEmpty() ? "" : " [" + field.allowed() + "]"));
      }
      if (value == null) {
        text.append(explain ? indent + "# " + field.name() + ":" + hint(field) + "\n" : "");
      } else {
        text.append(lead).append(field.name()).append(':');
        lead = indent;
        value(value, indent, explain);
      }
    }
  }

  private static String hint(Field unset) {
    return !unset.isRecord()
        ? ""
        : Field.of(unset.type()).containsKey("path") ? " {path: ...}" : " {}";
  }

  private void value(Object value, String indent, boolean explain) {
    if (value instanceof Record) {
      text.append('\n');
      record(value, indent + "  ", indent + "  ", explain);
    } else if (value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Record) {
      text.append('\n');
      for (int i = 0; i < list.size(); i++) {
        record(list.get(i), indent + "  - ", indent + "    ", explain && i == 0);
      }
    } else {
      text.append(' ').append(inline(value)).append('\n');
    }
  }

  private void comment(String indent, String words) {
    Matcher line =
        Pattern.compile("(.{1," + (COMMENT_COLUMNS - indent.length() - 2) + "})(?: |$)")
            .matcher(words);
    while (line.find()) {
      text.append(indent).append("# ").append(line.group(1)).append('\n');
    }
  }
}
