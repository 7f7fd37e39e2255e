package org.nrsched.cli;

import org.nrsched.core.Catalog;
import org.nrsched.study.plugin.Plugins;
import org.nrsched.study.run.FailedSlotException;
import org.nrsched.study.run.FrontEnd;

/** Whoever has started a command: a shell, or the Python package. */
interface Host {
  /** Returns every scheduler that a study may name. */
  default Catalog catalog(Plugins plugins) {
    return plugins.catalog();
  }

  FrontEnd frontEnd(boolean quiet);

  /** Returns the message of a scheduler's failure. */
  default String failure(FailedSlotException failure, Plugins plugins) {
    return Console.failure(failure, plugins);
  }
}
