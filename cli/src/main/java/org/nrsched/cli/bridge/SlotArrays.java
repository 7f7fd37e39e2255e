package org.nrsched.cli.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nrsched.core.Feedback;
import org.nrsched.core.Flow;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.core.Upcoming;
import org.nrsched.core.nr.RbGroups;
import org.nrsched.study.slot.NumericField;

/** A slot as arrays for Python's {@code slot.py}, which finds each column by its name. */
final class SlotArrays {
  private record Column<T>(String name, boolean isWhole, ToDoubleFunction<T> value)
      implements ToDoubleFunction<T> {
    @Override
    public double applyAsDouble(T row) {
      return value.applyAsDouble(row);
    }

    static <T> Column<T> of(NumericField<T> field) {
      String name = field.name().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
      return new Column<>(name, field.isWhole(), row -> field.valueIn(row).doubleValue());
    }
  }

  private static final List<Column<Slot>> HEADER =
      List.of(
          new Column<>("slot_ms", false, slot -> slot.grid().slotMs()),
          whole("number", slot -> (double) slot.number()),
          whole("cell", Slot::cell),
          whole("seed", slot -> (double) slot.seed()),
          whole("rbs", slot -> slot.grid().bwp().rbs()),
          whole("cces", Slot::cces),
          whole("max_mcs", slot -> slot.grid().maxMcs()),
          whole(
              "max_transmissions",
              slot -> slot.harq() == null ? 0 : slot.harq().maxTransmissions()));
  private static final List<Column<Ue>> UES =
      Stream.concat(
              NumericField.OF_UE.stream().map(Column::of),
              Stream.<Column<Ue>>of(
                  whole("ue_id", ue -> number(ue.id())),
                  whole("aggregation_level", Ue::aggregationLevel),
                  whole(
                      "failed_transmissions",
                      ue -> ue.failedBlock() == null ? 0 : ue.failedBlock().transmissions()),
                  whole(
                      "retransmission_rbs",
                      ue -> ue.failedBlock() == null ? 0 : ue.retransmissionRbs())))
          .toList();
  private static final List<Column<Feedback>> FEEDBACK =
      List.of(
          whole("ue_id", item -> number(item.ue())),
          whole("sent_slot", item -> (double) item.sentSlot()),
          whole("transmission", Feedback::transmission),
          whole("ack", item -> item.ack() ? 1 : 0));
  private static final List<Column<Flow>> FLOWS =
      NumericField.OF_FLOW.stream().map(Column::of).toList();

  /** The columns of the first four arrays, as in {@code slot_ms,#number;…}; # marks an integer. */
  static final String COLUMNS =
      String.join(";", names(HEADER), names(UES), names(FEEDBACK), names(FLOWS));

  private SlotArrays() {}

  /** Returns the UEs that can be served. */
  static List<Ue> waiting(Slot slot) {
    return slot.ues().stream().filter(Ue::isEligible).toList();
  }

  /** Returns the number in the simulator's name for a UE, as in {@code ue12}. */
  static int number(String id) {
    return Integer.parseInt(id, 2, id.length(), 10);
  }

  /** Returns the arrays of a slot, in a list that the caller may add to. */
  static List<double[]> of(Slot slot, List<Ue> ues) {
    RbGroups subbands = slot.grid().subbands();
    Upcoming upcoming = slot.upcoming();
    List<double[]> arrays = new ArrayList<>();
    arrays.add(table(List.of(slot), HEADER));
    arrays.add(table(ues, UES));
    arrays.add(table(slot.feedback(), FEEDBACK));
    arrays.add(table(ues.stream().flatMap(ue -> ue.flows().stream()).toList(), FLOWS));
    arrays.add(filled(ues.size(), i -> ues.get(i).flows().size()));
    arrays.add(
        filled(
            ues.size() * subbands.count(),
            i -> ues.get(i / subbands.count()).cqiAt(i % subbands.count())));
    arrays.add(filled(subbands.count(), subbands::rbs));
    arrays.add(filled(upcoming.periodSlots(), upcoming::dataResPerRb));
    arrays.add(filled(upcoming.periodSlots(), upcoming::roundTripSlots));
    return arrays;
  }

  /** Returns a table, one column after another. */
  static <T> double[] table(List<T> rows, List<? extends ToDoubleFunction<T>> columns) {
    return filled(
        rows.size() * columns.size(),
        i -> columns.get(i / rows.size()).applyAsDouble(rows.get(i % rows.size())));
  }

  static double[] filled(int length, IntToDoubleFunction value) {
    double[] array = new double[length];
    Arrays.setAll(array, value);
    return array;
  }

  private static <T> Column<T> whole(String name, ToDoubleFunction<T> value) {
    return new Column<>(name, true, value);
  }

  private static String names(List<? extends Column<?>> columns) {
    return columns.stream()
        .map(column -> (column.isWhole() ? "#" : "") + column.name())
        .collect(Collectors.joining(","));
  }
}
