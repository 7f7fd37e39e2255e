package org.nrsched.sim.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.sim.Drop;
import org.nrsched.sim.DropListener;
import org.nrsched.sim.Scenarios;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.DropResult;

class CrewTest {
  private final ExecutorService pool = Executors.newFixedThreadPool(3);
  private final AtomicInteger helpersAsked = new AtomicInteger();
  private final Crew crew =
      new Crew(
          task -> {
            helpersAsked.incrementAndGet();
            pool.execute(task);
          },
          () -> 3);

  @AfterEach
  void stop() {
    pool.shutdownNow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"downlink", "uplink"})
  void aNetworkDropIsTheSameOnFourThreads(String direction) {
    assertSame(
        Scenarios.of(
            "network.sites",
            7,
            "network.strongInterferers",
            3,
            "carrier.direction",
            direction,
            "carrier.bandwidthMhz",
            5,
            "channel.model",
            "spatial",
            "csi.periodSlots",
            5,
            "link.model",
            "harq",
            "schedulers",
            List.of("jade", "type0"),
            "slots",
            25),
        2);
  }

  @Test
  void soIsASingleCell() {
    assertSame(Scenarios.of("carrier.bandwidthMhz", 5, "link.model", "harq", "slots", 100), 12);
  }

  @Test
  void theFailureOfTheFirstStepIsThrownOnceAllHaveEnded() {
    AtomicInteger ended = new AtomicInteger();
    assertThatThrownBy(
            () ->
                crew.forEach(
                    50,
                    index -> {
                      ended.incrementAndGet();
                      if (index % 7 == 6) {
                        throw new IllegalStateException("step " + index);
                      }
                    }))
        .hasMessage("step 6");
    assertThat(ended).hasValue(50);
  }

  private void assertSame(Scenario scenario, int ues) {
    DropResult shared =
        new Drop(scenario, Traces.NONE, ues, 1)
            .start(Scenarios.CATALOG, DropListener.NONE, crew, deployment -> deployment.channels(1))
            .runToEnd();
    assertThat(helpersAsked).hasPositiveValue();
    assertThat(shared).isEqualTo(Scenarios.run(scenario, ues, 1));
  }
}
