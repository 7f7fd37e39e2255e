package org.nrsched.input.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Place;

/** Parses one JSON value into a {@link Node}. */
public final class JsonText {
  /** NaN is let through so that the error can name its field. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .build();

  private final JsonParser parser;
  private final Place start;
  private int nodes;

  private JsonText(JsonParser parser, Place start) {
    this.parser = parser;
    this.start = start;
  }

  /** Parses text whose first line is at {@code start}. */
  public static Node parse(Place start, String text) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      JsonText json = new JsonText(parser, start);
      Node value = json.value(parser.nextToken(), 0);
      if (parser.nextToken() != null) {
        throw new BadInputException(
            place(start, parser.currentTokenLocation()),
            "there is more after the end of the JSON value");
      }
      return value;
    } catch (JsonProcessingException e) {
      String cause =
          e.getOriginalMessage()
              .replaceAll(
                  "(?s) \\((start marker|for \\w+ starting) at .*|: enable `.*|, from `.*`", "");
      String hint =
          text.matches("(?s).*:\\s*-?\\d+,\\d.*")
              ? "; JSON numbers need a decimal point, not a comma"
              : "";
      throw new BadInputException(
          place(start, e.getLocation()), "not valid JSON: " + Names.shorten(cause, 200) + hint, e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Node value(@Nullable JsonToken token, int depth) throws IOException {
    Place place = place(start, parser.currentTokenLocation());
    if (depth > Node.MAX_DEPTH || ++nodes > Node.MAX_NODES) {
      throw new BadInputException(
          place,
          "the JSON has more than " + Node.MAX_NODES + " values or " + Node.MAX_DEPTH + " levels");
    }
    if (token == JsonToken.START_ARRAY) {
      List<Node> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser.currentToken(), depth + 1));
      }
      return new Node.Items(items, place);
    }
    if (token == JsonToken.START_OBJECT) {
      List<Node.Entry> entries = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        Place keyPlace = place(start, parser.currentTokenLocation());
        entries.add(new Node.Entry(key, value(parser.nextToken(), depth + 1), keyPlace));
      }
      return new Node.Fields(entries, place);
    }
    return token == null || token == JsonToken.VALUE_NULL
        ? new Node.Empty(place)
        : new Node.Scalar(parser.getText(), token == JsonToken.VALUE_STRING, place);
  }

  private static Place place(Place start, @Nullable JsonLocation location) {
    return location == null || start.line() == 0
        ? start
        : new Place(
            start.source(), start.line() + location.getLineNr() - 1, location.getColumnNr());
  }

  /** Returns how many more brackets a line opens than it closes. */
  public static int openBrackets(String line) {
    int open = 0;
    boolean inString = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"') {
        inString = !inString;
      } else if (inString) {
        i += c == '\\' ? 1 : 0;
      } else {
        open += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
      }
    }
    return open;
  }
}
