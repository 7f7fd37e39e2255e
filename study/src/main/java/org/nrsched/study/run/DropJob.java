package org.nrsched.study.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Allocation;
import org.nrsched.core.Scheduler;
import org.nrsched.sim.Drop;
import org.nrsched.sim.DropListener;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.threads.Crew;
import org.nrsched.study.folder.DropFile;
import org.nrsched.study.folder.Point;
import org.nrsched.study.folder.StudyFolder;
import org.nrsched.study.slot.SlotJson;

/** Runs one drop and stores it. The result is written last, so a drop that has one is complete. */
final class DropJob implements DropListener {
  private static final int SLOTS_PER_STEP = 100;

  private final Point point;
  private final Drop drop;
  private final int stored;
  private final Progress progress;
  private final List<LongAdder> nanos;
  private final LongAdder calls = new LongAdder();
  private int slotsDone;
  private @Nullable Writer slotLines;

  /** The first {@code stored} schedulers are not run again. */
  DropJob(Point point, Traces traces, int seed, int stored, Progress progress) {
    this.stored = stored;
    this.point = point;
    this.progress = progress;
    drop =
        new Drop(
            stored == 0 ? point.scenario() : point.scenarioFrom(stored), traces, point.ues(), seed);
    nanos = drop.scenario().schedulers().stream().map(scheduler -> new LongAdder()).toList();
  }

  void run(Platform.Workers workers, StudyFolder folder, Crew crew) throws IOException {
    ByteArrayOutputStream result = new ByteArrayOutputStream();
    String fingerprint = folder.manifest().fingerprint(point, point.schedulers().size());
    if (folder.manifest().traceSlots()) {
      folder.write(
          StudyFolder.slotsName(point, drop.seed()),
          out -> {
            GZIPOutputStream zipped = new GZIPOutputStream(out, 1 << 16);
            slotLines = new OutputStreamWriter(zipped, UTF_8);
            result.writeBytes(workers.run(drop, fingerprint, this, crew));
            slotLines.flush();
            zipped.finish();
          });
    } else {
      result.writeBytes(workers.run(drop, fingerprint, this, crew));
    }
    byte[] whole =
        stored == 0
            ? result.toByteArray()
            : DropFile.extend(
                folder.readSoFar(point, drop.seed()), result.toByteArray(), fingerprint);
    folder.write(StudyFolder.dropName(point, drop.seed()), out -> out.write(whole));
    progress.advance(drop.scenario().totalSlots() - slotsDone / SLOTS_PER_STEP * SLOTS_PER_STEP);
    for (int i = 0; i < nanos.size(); i++) {
      progress.addTime(stored + i, nanos.get(i).sum(), calls.sum() / nanos.size());
    }
  }

  @Override
  public boolean needsOrder() {
    return slotLines != null;
  }

  @Override
  public void scheduled(int index, int cell, int slot, Scheduler scheduler, Allocation allocation) {
    if (slotLines != null) {
      ObjectNode line = JsonNodeFactory.instance.objectNode();
      line.set("slot", SlotJson.slot(allocation.slot()));
      line.set("answer", SlotJson.answer(scheduler, allocation, Map.of()));
      line.putObject("at")
          .put("scheduler", drop.scenario().schedulers().get(index))
          .put("sweep", point.variant().label())
          .put("ues", drop.ues())
          .put("seed", drop.seed())
          .put("cell", cell)
          .put("slot", slot);
      try {
        slotLines.write(line + "\n");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Override
  public void timed(int index, long elapsedNanos) {
    nanos.get(index).add(elapsedNanos);
    calls.increment();
  }

  @Override
  public void slotDone() {
    if (++slotsDone % SLOTS_PER_STEP == 0) {
      progress.advance(SLOTS_PER_STEP);
    }
  }
}
