package org.nrsched.cli.bridge;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;

/**
 * One message between Java and Python.
 *
 * @param verb the kind of message, and after a space the names of any columns in its arrays
 * @param text a name, a message or JSON
 * @param arrays the message's numbers
 */
record Message(String verb, String text, List<double[]> arrays) {
  static Message of(String verb, double... numbers) {
    return new Message(verb, "", List.of(numbers));
  }

  static Message slot(String verb, String text, List<double[]> arrays) {
    return new Message(verb + " " + SlotArrays.COLUMNS, text, arrays);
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
