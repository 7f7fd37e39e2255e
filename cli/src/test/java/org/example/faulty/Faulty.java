package org.example.faulty;

import java.util.concurrent.locks.LockSupport;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.core.Candidate;
import org.nrsched.core.Metric;
import org.nrsched.core.Options;

/** Plug-ins that misbehave. They are outside nrsched's packages, as a user's are. */
public final class Faulty {
  private Faulty() {}

  /** Grants nothing. */
  public static class Idle implements Allocator {
    @Override
    public String name() {
      return "faulty";
    }

    @Override
    public void allocate(Allocation allocation) {}
  }

  public static final class ExitsAtLoad extends Idle {
    public ExitsAtLoad() {
      System.exit(0);
    }
  }

  public static final class ExitsInASlot extends Idle {
    private int slots;

    @Override
    public void allocate(Allocation allocation) {
      if (++slots == 4) {
        System.exit(0);
      }
    }
  }

  /** It takes no notice of an interrupt. */
  public static final class Spins extends Idle {
    @Override
    public void allocate(Allocation allocation) {
      while (true) {
        Thread.onSpinWait();
      }
    }
  }

  public static final class HangsInASlot extends Idle {
    @Override
    public void allocate(Allocation allocation) {
      hang();
    }
  }

  public static final class HangsAtLoad extends Idle {
    public HangsAtLoad() {
      hang();
    }
  }

  public static final class HangsInConfigure extends Idle {
    @Override
    public void configure(Options options) {
      hang();
    }
  }

  public static final class HangsInClose extends Idle {
    @Override
    public void close() {
      hang();
    }
  }

  public static final class Dawdles extends Idle {
    @Override
    public void allocate(Allocation allocation) {
      LockSupport.parkNanos(10_000_000);
    }
  }

  public static final class HangingMetric implements Metric {
    @Override
    public String name() {
      return "faulty";
    }

    @Override
    public double weight(Candidate candidate) {
      hang();
      return 1;
    }
  }

  private static void hang() {
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.park();
    }
  }
}
