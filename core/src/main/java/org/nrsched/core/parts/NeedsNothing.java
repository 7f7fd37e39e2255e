package org.nrsched.core.parts;

import java.util.Set;
import org.nrsched.core.Need;
import org.nrsched.core.Part;

/** A part that always returns, shares no state with other cells, and reads no idle UE. */
public interface NeedsNothing extends Part {
  @Override
  default Set<Need> needs() {
    return Set.of();
  }
}
