package org.nrsched.input.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Place;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML into a {@link Node}. It builds no objects, so tags can do nothing. */
public final class YamlText {
  public static final int MAX_CHARS = 1_000_000;

  private static final int MAX_ALIASES = 50;
  private static final int MAX_NODES = 50_000;
  private static final Resolver RESOLVER = new Resolver();

  private final String source;
  private final boolean isFile;
  private int nodes;

  private YamlText(String source, boolean isFile) {
    this.source = source;
    this.isFile = isFile;
  }

  public static Node parseFile(String source, String text) {
    return new YamlText(source, true).parse(text);
  }

  /** Parses a value that has no lines worth naming, such as a flag's. */
  public static Node parseValue(String source, String text) {
    return new YamlText(source, false).parse(text);
  }

  private Node parse(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setMaxAliasesForCollections(MAX_ALIASES);
    options.setNestingDepthLimit(Node.MAX_DEPTH);
    try {
      // Text pasted from a web page is often indented with no-break spaces.
      org.yaml.snakeyaml.nodes.Node root =
          new Composer(
                  new ParserImpl(new StreamReader(text.replace('\u00A0', ' ')), options),
                  RESOLVER,
                  options)
              .getSingleNode();
      return root == null ? new Node.Empty(Place.of(source)) : convert(root, 0);
    } catch (MarkedYAMLException e) {
      String context =
          e.getContextMark() == null || !isFile
              ? ""
              : " (" + e.getContext() + " from line " + (e.getContextMark().getLine() + 1) + ")";
      throw new BadInputException(
          place(e.getProblemMark()),
          "not valid YAML: " + Names.shorten(e.getProblem(), 200) + context,
          e);
    } catch (ReaderException e) {
      int line =
          1
              + (int)
                  text.chars().takeWhile(c -> c != e.getCodePoint()).filter(c -> c == '\n').count();
      throw new BadInputException(
          new Place(source, isFile ? line : 0, 0),
          "the control character U+%04X is not allowed".formatted(e.getCodePoint()),
          e);
    } catch (YAMLException | IllegalArgumentException e) {
      throw new BadInputException(
          source, "not accepted as YAML: " + Names.shorten(BadInputException.reason(e), 200), e);
    }
  }

  private Node convert(org.yaml.snakeyaml.nodes.Node node, int depth) {
    Place place = place(node.getStartMark());
    if (depth > Node.MAX_DEPTH || ++nodes > MAX_NODES) {
      throw new BadInputException(
          place,
          "with its aliases expanded, the YAML has more than "
              + MAX_NODES
              + " values or "
              + Node.MAX_DEPTH
              + " levels");
    }
    if (node instanceof ScalarNode scalar) {
      boolean quoted = scalar.getScalarStyle() != DumperOptions.ScalarStyle.PLAIN;
      return scalar.getTag().equals(Tag.NULL)
          ? new Node.Empty(place, !scalar.getValue().isEmpty())
          : new Node.Scalar(scalar.getValue(), quoted, place);
    }
    if (node instanceof SequenceNode sequence) {
      return new Node.Items(
          sequence.getValue().stream().map(item -> convert(item, depth + 1)).toList(), place);
    }
    return mapping((MappingNode) node, depth, place);
  }

  private Node mapping(MappingNode mapping, int depth, Place place) {
    List<Node.Entry> entries = new ArrayList<>();
    List<Node> merged = new ArrayList<>();
    for (NodeTuple tuple : mapping.getValue()) {
      Node key = convert(tuple.getKeyNode(), depth + 1);
      Node value = convert(tuple.getValueNode(), depth + 1);
      if (!(key instanceof Node.Scalar name)) {
        throw new BadInputException(key.place(), "a key must be a name");
      }
      if (tuple.getKeyNode().getTag().equals(Tag.MERGE)) {
        merged.addAll(value instanceof Node.Items list ? list.items() : List.of(value));
      } else {
        entries.add(new Node.Entry(name.text(), value, name.place()));
      }
    }
    for (Node other : merged) {
      if (!(other instanceof Node.Fields fields)) {
        throw new BadInputException(other.place(), "<< needs a mapping to merge");
      }
      Set<String> present =
          entries.stream().map(entry -> Names.fold(entry.key())).collect(Collectors.toSet());
      fields.entries().stream()
          .filter(entry -> !present.contains(Names.fold(entry.key())))
          .forEach(entries::add);
    }
    return new Node.Fields(entries, place);
  }

  private Place place(@Nullable Mark mark) {
    return mark == null || !isFile
        ? Place.of(source)
        : new Place(source, mark.getLine() + 1, mark.getColumn() + 1);
  }
}
