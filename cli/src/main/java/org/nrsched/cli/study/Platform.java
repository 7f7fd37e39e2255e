package org.nrsched.cli.study;

import org.nrsched.cli.input.LocalLocation;
import org.nrsched.cli.input.Location;
import org.nrsched.cli.plugin.CommandLineSchedulers;
import org.nrsched.core.Catalog;
import org.nrsched.sim.Drop;
import org.nrsched.sim.DropListener;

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
        public Workers workers(Catalog catalog, CommandLineSchedulers extras, boolean traceSlots) {
          return new Workers() {
            @Override
            public int threads() {
              return Runtime.getRuntime().availableProcessors();
            }

            @Override
            public byte[] run(Drop drop, String fingerprint, DropListener listener) {
              return DropFile.encode(
                  extras.watchdog().call(() -> drop.run(catalog, listener)), fingerprint);
            }
          };
        }
      };

  /** Returns the folder that relative paths count from. */
  Location workingFolder();

  /** Prepares to run drops, or rejects what this platform cannot do. */
  Workers workers(Catalog catalog, CommandLineSchedulers extras, boolean traceSlots);

  /** Runs drops; many threads call it at once. */
  interface Workers extends AutoCloseable {
    /** Returns how many drops to have under way at once, unless the user says. */
    int threads();

    /** Returns the drop's result as {@link DropFile} stores it. */
    byte[] run(Drop drop, String fingerprint, DropListener listener);

    @Override
    default void close() {}
  }
}
