package org.nrsched.study.run;

import org.nrsched.core.internal.SchedulerName;
import org.nrsched.input.Location;
import org.nrsched.sim.check.SchedulerFailure;

/** A scheduler has failed, and the slot that it failed on is saved. */
public final class FailedSlotException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final String scheduler;

  FailedSlotException(SchedulerFailure failure, Location file, String defaultMetric) {
    super(failure.getMessage(), failure);
    this.file = file.toString();
    scheduler = SchedulerName.parse(failure.scheduler(), defaultMetric).toString();
  }

  public String file() {
    return file;
  }

  /** Returns the scheduler's name with its metric, which replays the slot. */
  public String scheduler() {
    return scheduler;
  }
}
