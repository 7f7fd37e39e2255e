package org.nrsched.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.nrsched.core.internal.DataFile;
import org.nrsched.input.Location;
import org.nrsched.input.text.JsonOutput;
import org.nrsched.input.text.Numbers;

/** Fills a template with its scripts and its data, so that the page is one file. */
final class Page {
  static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
  private static final String OPENING = "/*include ";

  private Page() {}

  /** {@code body} and {@code script} name the parts that differ from page to page. */
  static Location.Content of(String body, String script, ObjectNode data) {
    String template = DataFile.text(Page.class, "page.html");
    return out -> {
      int done = 0;
      for (int at = template.indexOf(OPENING); at >= 0; at = template.indexOf(OPENING, done)) {
        int end = template.indexOf("*/", at);
        String part = template.substring(at + OPENING.length(), end);
        out.write(template.substring(done, at).getBytes(UTF_8));
        switch (part) {
          // With no "<" left in the data, no text of a user's can end the script element.
          case "data" ->
              out.write(JsonOutput.compact(data).replace("<", "\\u003c").getBytes(UTF_8));
          case "echarts" -> copy(ECHARTS, out);
          case "body" -> copy(body, out);
          case "script" -> copy(script, out);
          default -> copy(part, out);
        }
        done = end + 2;
      }
      out.write(template.substring(done).getBytes(UTF_8));
    };
  }

  private static void copy(String resource, OutputStream out) throws IOException {
    try (InputStream in = requireNonNull(Page.class.getResourceAsStream(resource), resource)) {
      in.transferTo(out);
    }
  }

  /** Returns the values to six digits, with null for what is not known. */
  static ArrayNode numbers(double... values) {
    ArrayNode array = JSON.arrayNode();
    for (double value : values) {
      array.add(Double.isFinite(value) ? Numbers.sixDigits(value) : null);
    }
    return array;
  }

  /** Returns the values at 1% to 99%, from a function of the share. */
  static ArrayNode percentiles(DoubleUnaryOperator quantile) {
    return numbers(
        IntStream.range(1, 100)
            .mapToDouble(percent -> quantile.applyAsDouble(percent / 100.0))
            .toArray());
  }
}
