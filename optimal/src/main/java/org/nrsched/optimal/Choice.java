package org.nrsched.optimal;

import java.util.Collection;
import org.nrsched.core.Allocation;
import org.nrsched.core.Explanation;

/** A grant that a solver may choose, of either allocation type. */
sealed interface Choice permits Arc, Bundle {
  static double sum(Collection<? extends Choice> choices) {
    return choices.stream().mapToDouble(Choice::value).sum();
  }

  /** Returns the candidate's index. */
  int ue();

  double value();

  void grant(Allocation allocation);

  void explain(Allocation allocation, Explanation explanation);
}
