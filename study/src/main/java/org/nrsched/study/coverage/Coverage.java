package org.nrsched.study.coverage;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.nrsched.input.Location;
import org.nrsched.input.load.TraceLoader;
import org.nrsched.radio.fading.ChannelModel;
import org.nrsched.radio.spatial.Spreads;
import org.nrsched.sim.deployment.Survey;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.NetworkRules;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.SettingException;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.study.folder.OutputFiles;
import org.nrsched.study.folder.Rows;
import org.nrsched.study.scenario.Draft;

/**
 * What {@code nrsched coverage} finds.
 *
 * @param scenario the scenario, of which only the layout, the antennas and the propagation count
 * @param cells where the cells are
 * @param samples the UEs
 * @param notes what a reader should know of the input
 */
public record Coverage(
    Scenario scenario, DropResult.Cells cells, List<Survey.Sample> samples, List<String> notes) {
  public static final int MAX_SAMPLES = 1_000_000;
  public static final String CSV = "coverage.csv";
  public static final String PAGE = "coverage.html";
  private static final Spreads NO_RAYS =
      new Spreads(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  /** Drops the UEs. Any frequency and bandwidth is accepted, since no slot is simulated. */
  public static Coverage of(Draft draft, Location workingFolder, int samples) {
    Scenario scenario = draft.bind();
    draft.check(
        () -> {
          NetworkRules.validate(scenario);
          SettingException.check(
              scenario.radio().snrDb().isEmpty(),
              "radio.snrDb",
              "a fixed SNR has no coverage to show");
          SettingException.check(
              scenario.channel().model() != ChannelModel.TRACE,
              "channel.model",
              "a replayed trace has no coverage to show");
        });
    TraceLoader loader = new TraceLoader(workingFolder);
    Traces files = loader.loadLayout(scenario);
    draft.check(() -> files.checkRoom(scenario));
    List<String> notes = new ArrayList<>(loader.notes());
    if (!scenario.sweep().isEmpty()) {
      notes.add("The scenario's sweep is not applied; choose a value with --set.");
    }
    if (scenario.isUplink()) {
      notes.add("Coverage is that of the downlink, by which UEs choose their cells.");
    }
    Survey survey = new Survey(scenario, files);
    return new Coverage(
        scenario, survey.cells(), survey.take(scenario.firstSeed(), samples), notes);
  }

  /** Returns each column that has a distribution, with its values in rising order. */
  public Map<String, double[]> distributions() {
    Map<String, double[]> columns = new LinkedHashMap<>();
    columns.put("coupling_gain_db", sorted(sample -> sample.location().couplingGainDb()));
    columns.put("sir_db", sorted(Survey.Sample::sirDb));
    columns.put("sinr_db", sorted(sample -> sample.location().geometryDb()));
    columns.values().removeIf(values -> values.length == 0);
    return columns;
  }

  public Location.Content csv() {
    return OutputFiles.csv(
        out -> {
          Rows rows = new Rows(out);
          for (Survey.Sample sample : samples) {
            Spreads spreads = requireNonNullElse(sample.spreads(), NO_RAYS);
            rows.count("seed", sample.seed())
                .text("ue", "ue" + sample.ue())
                .location(sample.location())
                .number("sir_db", sample.sirDb())
                .number("sinr_db", sample.location().geometryDb())
                .number("distance_m", sample.distanceM())
                .number("delay_spread_ns", 1e9 * spreads.delayS())
                .number("asd_deg", spreads.asdDeg())
                .number("asa_deg", spreads.asaDeg())
                .number("zsd_deg", spreads.zsdDeg())
                .number("zsa_deg", spreads.zsaDeg())
                .end();
          }
        });
  }

  private double[] sorted(ToDoubleFunction<Survey.Sample> value) {
    return samples.stream().mapToDouble(value).filter(Double::isFinite).sorted().toArray();
  }
}
