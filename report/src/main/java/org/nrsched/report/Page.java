package org.nrsched.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nrsched.core.internal.DataFile;
import org.nrsched.study.input.Numbers;

/** Fills a template with its scripts and its data, so that the page is one file. */
final class Page {
  static final ObjectMapper JSON = new ObjectMapper();

  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
  private static final Pattern PLACEHOLDER = Pattern.compile("/\\*include (\\S+)\\*/");

  private Page() {}

  /** {@code body} and {@code script} name the parts that differ from page to page. */
  static String of(String body, String script, ObjectNode data) {
    return PLACEHOLDER
        .matcher(DataFile.text(Page.class, "page.html"))
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    switch (match.group(1)) {
                      // With no "<" left in the data, no text of a user's can end the script
                      // element.
                      case "data" -> data.toString().replace("<", "\\u003c");
                      case "echarts" -> DataFile.text(Page.class, ECHARTS);
                      case "body" -> DataFile.text(Page.class, body);
                      case "script" -> DataFile.text(Page.class, script);
                      default -> DataFile.text(Page.class, match.group(1));
                    }));
  }

  /** Returns them to six digits, with null for what is not known. */
  static ArrayNode numbers(double... values) {
    ArrayNode array = JSON.createArrayNode();
    Arrays.stream(values)
        .forEach(
            value ->
                array.add(Double.isFinite(value) ? Double.valueOf(Numbers.rounded(value)) : null));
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
