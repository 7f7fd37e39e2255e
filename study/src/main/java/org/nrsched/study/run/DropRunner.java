package org.nrsched.study.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.threads.Crew;
import org.nrsched.study.folder.Point;
import org.nrsched.study.folder.StudyFolder;

/** Brings points up to a number of seeds, running in parallel the drops that are not yet stored. */
public record DropRunner(
    StudyFolder folder,
    List<Traces> tracesOfVariant,
    Platform.Workers workers,
    int threads,
    HeapBudget memory,
    Progress progress) {
  /** A drop, and how many of its schedulers are stored. */
  private record Missing(Point point, int seed, int stored) {}

  void grow(List<Point> points, ToIntFunction<Point> seeds) throws IOException {
    List<Missing> missing = new ArrayList<>();

    for (Point point : points) {
      for (int seed = point.scenario().firstSeed() + point.seeds();
          seed < point.scenario().firstSeed() + seeds.applyAsInt(point);
          seed++) {
        // A damaged or foreign drop is refused here, before the long wait.
        int stored = folder.storedSchedulers(point, seed);
        if (stored < point.schedulers().size()) {
          missing.add(new Missing(point, seed, stored));
        }
      }
    }
    // Seeds go in order, so that a study that is stopped has whole ones. A seed's drops share
    // reports, and the longest goes first, so that no thread is left with it at the end.
    missing.sort(
        Comparator.comparingInt(Missing::seed)
            .thenComparingInt(drop -> drop.point().variant().index())
            .thenComparingInt(drop -> -drop.point().ues()));
    int fitting =
        missing.stream()
            .map(Missing::point)
            .distinct()
            .mapToInt(
                point ->
                    memory.dropsAtOnce(
                        point.variant(), tracesOfVariant.get(point.variant().index()), point.ues()))
            .min()
            .orElse(1);
    progress.expect(missing.stream().mapToLong(drop -> drop.point().scenario().totalSlots()).sum());
    runAll(missing, workers.shareMemory() ? Math.min(threads, fitting) : threads);
    points.forEach(point -> point.readUpTo(seeds.applyAsInt(point), folder));
  }

  private void runAll(List<Missing> missing, int atOnce) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    AtomicInteger busy = new AtomicInteger(Math.min(atOnce, missing.size()));
    int cores = Math.min(threads, Runtime.getRuntime().availableProcessors());
    Supplier<Crew> crews = () -> new Crew(pool, () -> cores / Math.max(1, busy.get()) - 1);
    ExecutorCompletionService<Boolean> finished = new ExecutorCompletionService<>(pool);
    Queue<Missing> waiting = new ConcurrentLinkedQueue<>(missing);
    try {
      List<Future<Boolean>> running =
          Stream.generate(() -> finished.submit(() -> drain(waiting, crews.get(), busy)))
              .limit(busy.get())
              .toList();
      for (int i = 0; i < running.size(); i++) {
        finished.take().get();
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) requireNonNull(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } finally {
      waiting.clear();
      stop(pool);
    }
  }

  private boolean drain(Queue<Missing> waiting, Crew crew, AtomicInteger busy) throws IOException {
    for (Missing drop = waiting.poll(); drop != null; drop = waiting.poll()) {
      new DropJob(
              drop.point(),
              tracesOfVariant.get(drop.point().variant().index()),
              drop.seed(),
              drop.stored(),
              progress)
          .run(workers, folder, crew);
    }
    busy.decrementAndGet();
    return true;
  }

  private static void stop(ExecutorService pool) {
    pool.shutdownNow();
    try {
      pool.awaitTermination(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
