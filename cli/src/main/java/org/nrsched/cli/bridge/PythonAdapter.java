package org.nrsched.cli.bridge;

import org.nrsched.core.Adaptation;
import org.nrsched.core.LinkAdapter;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;

/** Asks a Python object for a slot's SINR offsets. */
record PythonAdapter(Pipe pipe, String name, NumberPerUe offsetsDb) implements LinkAdapter {
  @Override
  public void learn(Slot slot) {
    offsetsDb.ask(pipe, "adapt", name, slot);
  }

  @Override
  public void adapt(Slot slot, Ue ue, Adaptation adaptation) {
    adaptation.offsetDb(offsetsDb.of(ue));
  }
}
