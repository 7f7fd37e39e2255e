package org.nrsched.study.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.nrsched.input.Place;
import org.nrsched.input.schema.Binder;
import org.nrsched.input.text.JsonOutput;
import org.nrsched.input.text.Node;

/** A sweep keeps its values as text, and each may be a list, a group of settings or null. */
public final class SweepValues {
  private SweepValues() {}

  /** Splits a flag's values at the commas that are outside brackets and braces. */
  public static List<Node> split(String text, Place place) {
    if (text.contains(";") || !(text.contains("[") || text.contains("{"))) {
      return Binder.items(new Node.Scalar(text, false, place));
    }
    List<Node> values = new ArrayList<>();
    for (int at = 0, start = 0, depth = 0; at <= text.length(); at++) {
      if (at == text.length() || (text.charAt(at) == ',' && depth <= 0)) {
        values.add(new Node.Scalar(text.substring(start, at).strip(), false, place));
        start = at + 1;
      } else if ("[{".indexOf(text.charAt(at)) >= 0) {
        depth++;
      } else if ("]}".indexOf(text.charAt(at)) >= 0) {
        depth--;
      }
    }
    return values;
  }

  /** Returns a scenario's tree in which each swept value is one text. */
  static Node asTexts(Node scenario) {
    return eachOf(scenario, "sweep", axis -> eachOf(axis, "values", SweepValues::asText));
  }

  private static Node eachOf(Node parent, String key, UnaryOperator<Node> change) {
    return parent instanceof Node.Fields fields
            && fields.get(key).orElse(null) instanceof Node.Items list
        ? fields.with(key, new Node.Items(list.items().stream().map(change).toList(), list.place()))
        : parent;
  }

  private static Node asText(Node value) {
    boolean isBlank = value instanceof Node.Empty empty && !empty.unsets();
    return isBlank || value instanceof Node.Scalar
        ? value
        : new Node.Scalar(yaml(value), true, value.place());
  }

  private static String yaml(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return scalar.quoted() || scalar.text().matches(".*[,\\[\\]{}].*")
          ? JsonOutput.compact(scalar.text())
          : scalar.text();
    }
    if (node instanceof Node.Items list) {
      return list.items().stream()
          .map(SweepValues::yaml)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return node instanceof Node.Fields fields
        ? fields.entries().stream()
            .map(entry -> entry.key() + ": " + yaml(entry.value()))
            .collect(Collectors.joining(", ", "{", "}"))
        : "null";
  }
}
