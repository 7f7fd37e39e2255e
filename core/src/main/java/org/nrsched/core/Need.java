package org.nrsched.core;

/** What a {@link Part} may ask of the program that runs it. Later releases may add constants. */
public enum Need {
  /** A slot with HARQ must also hold the UEs that have no data, so that the part sees their CSI. */
  IDLE_UES,

  /**
   * The part must be called from its drop's own thread, where a watchdog notices if it hangs.
   * Without this need, the parts of a network's cells may run at the same time, on any threads.
   */
  WATCHED_THREAD,

  /**
   * The part reads the outer loop's settings: {@link HarqConfig#outerLoopStepDb}, {@link
   * HarqConfig#initialOffsetDb} and {@link Ue#blerTarget}.
   */
  OUTER_LOOP_SETTINGS
}
