package org.nrsched.cli.bridge;

import org.nrsched.core.Candidate;
import org.nrsched.core.Metric;
import org.nrsched.core.Slot;

/** Asks a Python object for a slot's weights. */
record PythonMetric(Pipe pipe, String name, NumberPerUe weights) implements Metric {
  @Override
  public void prepare(Slot slot) {
    weights.ask(pipe, "weights", name, slot);
  }

  @Override
  public double weight(Candidate candidate) {
    return weights.of(candidate.ue());
  }
}
