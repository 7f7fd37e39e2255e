package org.nrsched.study.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.nrsched.input.schema.Paths;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Setting;
import org.nrsched.study.scenario.Draft;

/** A release may add settings without disowning the studies of earlier ones. */
class FixedSettingsTest {
  public record Earlier(@Setting(doc = "", or = "1") int slots) {}

  public record Later(
      @Setting(doc = "", or = "1") int slots,
      @Setting(doc = "", or = "1e-3") double noise,
      @Setting(doc = "", or = "[1, 2]") List<Integer> ports,
      @Setting(doc = "") @Nullable Earlier network) {}

  private static final Map<String, String> STORED = FixedSettings.of(new Earlier(5));

  @Test
  void aNewSettingAtItsDefaultIsNoChange() {
    Later later = new Later(5, 0.001, List.of(1, 2), null);
    assertThat(FixedSettings.change(STORED, later, List.of())).isEmpty();
    assertThat(Paths.nonDefault(later)).isEqualTo(Map.of("slots", "5"));
  }

  @Test
  void anyOtherValueIsAChange() {
    assertThat(FixedSettings.change(STORED, new Later(1, 0.001, List.of(1, 2), null), List.of()))
        .contains("slots was 5 and is now 1");
    assertThat(FixedSettings.change(STORED, new Later(5, 0.001, List.of(1), null), List.of()))
        .contains("ports was not set and is now [1]");
  }

  @Test
  void aGroupThatAppearsIsAChangeThoughAllInItIsDefault() {
    Later later = new Later(5, 0.001, List.of(1, 2), new Earlier(1));
    assertThat(FixedSettings.change(STORED, later, List.of()))
        .contains("network was not set and is now {}");
    assertThat(FixedSettings.change(FixedSettings.of(later), later, List.of())).isEmpty();
  }

  @Test
  void everyDefaultOfAScenarioIsKnownAsOne() {
    assertThat(Paths.nonDefault(Draft.parse("test", "traffic: [{name: a}]").bind()))
        .isEqualTo(Map.of("traffic[0]", "{}", "traffic[0].name", "a"));
  }

  /** Stored drops carry such values, so no release may change this one. */
  @Test
  void aFingerprintIsTheSameInEveryRelease() {
    Draft draft = Draft.parse("test", "{slots: 7, traffic: [{name: a, model: full-buffer}]}");
    assertThat(Fingerprints.of(draft.variants(), List.of(Traces.NONE)))
        .containsExactly("ad0c2b8917b1fda54bb8b374fb358bf0df56e799af15c71583ac8bb49c77afa8");
  }
}
