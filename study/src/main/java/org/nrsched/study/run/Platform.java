package org.nrsched.study.run;

import org.nrsched.core.Catalog;
import org.nrsched.input.LocalLocation;
import org.nrsched.input.Location;
import org.nrsched.sim.Drop;
import org.nrsched.sim.DropListener;
import org.nrsched.sim.SharedReports;
import org.nrsched.sim.threads.Crew;
import org.nrsched.study.folder.DropFile;
import org.nrsched.study.plugin.Plugins;

/** Where files are and where drops run: this machine, or a cluster. */
public interface Platform {
  /** Local files and local threads. */
  Platform LOCAL =
      new Platform() {
        @Override
        public Location workingFolder() {
          return LocalLocation.WORKING_FOLDER;
        }

        @Override
        public Workers workers(Catalog catalog, Plugins plugins, boolean traceSlots) {
          SharedReports reports = new SharedReports();
          return new Workers() {
            @Override
            public int threads() {
              return Runtime.getRuntime().availableProcessors();
            }

            @Override
            public byte[] run(Drop drop, String fingerprint, DropListener listener, Crew crew) {
              return DropFile.encode(
                  plugins.watchdog().call(() -> drop.run(catalog, listener, crew, reports)),
                  fingerprint);
            }
          };
        }
      };

  /** Returns the folder that relative paths count from. */
  Location workingFolder();

  /** Returns the heap of whatever runs a drop. */
  default HeapBudget memory() {
    return HeapBudget.local();
  }

  /** Prepares to run drops, or rejects what this platform cannot do. */
  Workers workers(Catalog catalog, Plugins plugins, boolean traceSlots);

  /** Runs drops; many threads call it at once. */
  interface Workers extends AutoCloseable {
    /** Returns how many drops to have under way at once, unless the user says. */
    int threads();

    /** Returns whether the drops under way share one heap. */
    default boolean shareMemory() {
      return true;
    }

    /** Returns the drop's result as {@link DropFile} stores it. */
    byte[] run(Drop drop, String fingerprint, DropListener listener, Crew crew);

    @Override
    default void close() {}
  }
}
