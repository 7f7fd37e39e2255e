package org.nrsched.cli.bridge;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;

/**
 * What either side says.
 *
 * @param verb its kind
 * @param text a name, a message or JSON
 * @param arrays its numbers
 */
record Message(String verb, String text, List<double[]> arrays) {
  static Message of(String verb, double... numbers) {
    return new Message(verb, "", List.of(numbers));
  }

  static Message json(String verb, Object value) {
    return new Message(verb, new ObjectMapper().valueToTree(value).toString(), List.of());
  }

  double[] numbers() {
    return arrays.get(0);
  }

  int whole(int index) {
    return (int) numbers()[index];
  }
}
