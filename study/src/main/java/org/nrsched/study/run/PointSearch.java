package org.nrsched.study.run;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.study.folder.Manifest;
import org.nrsched.study.folder.Point;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.scenario.Variant;

/** Decides which points and seeds a study needs. Each choice follows from stored drops alone. */
public interface PointSearch {
  /** Rejects a scenario that it cannot serve, and returns the target of a search for capacity. */
  @Nullable Double satisfiedShare(Draft draft, @Nullable Manifest stored);

  List<Point> run(List<Variant> variants, DropRunner runner) throws IOException;
}
