package org.nrsched.study.league;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.core.Adaptation;
import org.nrsched.core.Catalog;
import org.nrsched.core.LinkAdapter;
import org.nrsched.core.Options;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.study.scenario.Draft;

class EntrantResolverTest {
  private final EntrantResolver fullBuffers =
      new EntrantResolver(
          Catalog.installed().withAdapter(Tuned::new),
          Draft.parse("test", "traffic: [{name: data, model: full-buffer}]").bind());

  @ParameterizedTest
  @CsvSource({
    "jade, jade:pf",
    "deadline:LOSS=shared, first-fit:pf",
    "packer:deadline:step=2:loss=shared:link=tuned, packer:pf:step=2:link=tuned",
    "leap:qos, leap:qos"
  })
  void aMetricThatGivesWayTakesItsOptionsWithIt(String entrant, String name) {
    assertThat(fullBuffers.nameOf(entrant)).isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource({
    "JADE, jade:mlwdf:link=olla",
    "pf, first-fit:pf:link=olla",
    "packer:deadline:step=2:Link=TUNED, packer:deadline:link=tuned:step=2"
  })
  void aFullNameHasAllThreeParts(String name, String full) {
    assertThat(fullBuffers.fullName(name)).isEqualTo(full);
  }

  /** It would also take the option that the metric has left behind. */
  private static final class Tuned implements LinkAdapter {
    @Override
    public String name() {
      return "tuned";
    }

    @Override
    public void configure(Options options) {
      options.integer("step", 1, 1, 9);
      options.choice("loss", "own", "shared");
    }

    @Override
    public void adapt(Slot slot, Ue ue, Adaptation adaptation) {}
  }
}
