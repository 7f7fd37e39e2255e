package org.nrsched.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.nrsched.core.internal.DataFile;
import org.nrsched.study.input.JsonOutput;
import org.nrsched.study.input.Numbers;

/** Fills a template with its scripts and its data, so that the page is one file. */
final class Page {
  static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
  private static final String OPENING = "/*include ";

  private Page() {}

  /** {@code body} and {@code script} name the parts that differ from page to page. */
  static String of(String body, String script, ObjectNode data) {
    String template = DataFile.text(Page.class, "page.html");
    StringBuilder page = new StringBuilder();
    int done = 0;
    for (int at = template.indexOf(OPENING); at >= 0; at = template.indexOf(OPENING, done)) {
      int end = template.indexOf("*/", at);
      String part = template.substring(at + OPENING.length(), end);
      page.append(template, done, at)
          .append(
              switch (part) {
                // With no "<" left in the data, no text of a user's can end the script element.
                case "data" -> JsonOutput.compact(data).replace("<", "\\u003c");
                case "echarts" -> DataFile.text(Page.class, ECHARTS);
                case "body" -> DataFile.text(Page.class, body);
                case "script" -> DataFile.text(Page.class, script);
                default -> DataFile.text(Page.class, part);
              });
      done = end + 2;
    }
    return page.append(template, done, template.length()).toString();
  }

  /** Returns them to six digits, with null for what is not known. */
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
