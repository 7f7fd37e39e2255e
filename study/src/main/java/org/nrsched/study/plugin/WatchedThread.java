package org.nrsched.study.plugin;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nrsched.sim.check.SchedulerFailure;

/** A thread that tells others which scheduler and slot it is in. */
final class WatchedThread extends Thread implements SchedulerFailure.Witness {
  private volatile SchedulerFailure.@Nullable Call call;

  WatchedThread(Runnable work) {
    super(work, "scheduling");
    setDaemon(true);
  }

  @Override
  public void nowIn(SchedulerFailure.@Nullable Call current) {
    call = current;
  }

  Optional<SchedulerFailure.Call> call() {
    return Optional.ofNullable(call);
  }
}
