package org.nrsched.cli.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.nrsched.core.Feedback;
import org.nrsched.core.Flow;
import org.nrsched.core.HarqConfig;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.core.Upcoming;
import org.nrsched.core.nr.RbGroups;

/**
 * A slot as arrays, in the order of the fields in Python's {@code slot.py}. Tables go by column.
 */
final class SlotArrays {
  private static final List<ToDoubleFunction<Ue>> WHOLE =
      List.of(
          ue -> number(ue.id()),
          ue -> (double) ue.payloadBits(),
          Ue::rank,
          Ue::priority,
          Ue::slotsSinceGrant,
          Ue::reportAgeSlots,
          ue -> ue.failedBlock() == null ? 0 : ue.failedBlock().transmissions(),
          ue -> ue.failedBlock() == null ? 0 : ue.retransmissionRbs());
  private static final List<ToDoubleFunction<Ue>> REAL =
      List.of(
          Ue::holDelayMs,
          Ue::delayBudgetMs,
          Ue::dropProbability,
          Ue::lossRate,
          Ue::averageRateBps,
          Ue::averageBitsPerRb,
          Ue::guaranteedBps,
          Ue::owedBits,
          Ue::blerTarget,
          Ue::sinrOffsetDb,
          Ue::fullPowerRbs);
  private static final List<ToDoubleFunction<Feedback>> FEEDBACK =
      List.of(
          item -> number(item.ue()),
          item -> (double) item.sentSlot(),
          Feedback::transmission,
          item -> item.ack() ? 1 : 0);

  private SlotArrays() {}

  /** Returns the UEs that can be served. */
  static List<Ue> waiting(Slot slot) {
    return slot.ues().stream().filter(Ue::isEligible).toList();
  }

  /** Returns the number in the simulator's name for a UE, as in {@code ue12}. */
  static int number(String id) {
    return Integer.parseInt(id, 2, id.length(), 10);
  }

  /** Returns a list that may be added to. */
  static List<double[]> of(Slot slot, List<Ue> ues) {
    RbGroups subbands = slot.grid().subbands();
    Upcoming upcoming = slot.upcoming();
    List<double[]> arrays = new ArrayList<>();
    arrays.add(header(slot));
    arrays.add(table(ues, WHOLE));
    arrays.add(table(ues, REAL));
    arrays.add(
        filled(
            ues.size() * subbands.count(),
            i -> ues.get(i / subbands.count()).cqiAt(i % subbands.count())));
    arrays.add(filled(subbands.count(), subbands::rbs));
    arrays.add(filled(upcoming.periodSlots(), upcoming::dataResPerRb));
    arrays.add(filled(upcoming.periodSlots(), upcoming::roundTripSlots));
    arrays.add(table(slot.feedback(), FEEDBACK));
    arrays.add(flows(ues));
    return arrays;
  }

  static <T> double[] table(List<T> rows, List<ToDoubleFunction<T>> columns) {
    double[] table = new double[rows.size() * columns.size()];
    for (int column = 0, at = 0; column < columns.size(); column++) {
      for (T row : rows) {
        table[at++] = columns.get(column).applyAsDouble(row);
      }
    }
    return table;
  }

  static double[] filled(int length, IntToDoubleFunction value) {
    double[] array = new double[length];
    Arrays.setAll(array, value);
    return array;
  }

  private static double[] header(Slot slot) {
    HarqConfig harq = slot.harq();
    return new double[] {
      slot.grid().slotMs(),
      (double) slot.number(),
      slot.cell(),
      (double) slot.seed(),
      slot.grid().bwp().rbs(),
      slot.grid().maxMcs(),
      harq == null ? 0 : harq.maxTransmissions()
    };
  }

  /** This table alone goes by row. */
  private static double[] flows(List<Ue> ues) {
    DoubleStream.Builder table = DoubleStream.builder();
    for (Ue ue : ues) {
      for (Flow flow : ue.flows()) {
        table.add(number(ue.id())).add((double) flow.payloadBits()).add(flow.priority());
        table.add(flow.holDelayMs()).add(flow.delayBudgetMs()).add(flow.dropProbability());
        table.add(flow.lossRate()).add(flow.guaranteedBps()).add(flow.owedBits());
      }
    }
    return table.build().toArray();
  }
}
