package org.nrsched.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.study.folder.StoredStudy;
import org.nrsched.study.scenario.Draft;

class ComparisonTest extends ReportFixture {
  private static final String TINY = "ues=1 seeds=1 slots=2 schedulers=pf carrier.bandwidthMhz=5 ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          network: {siteFile: {path: f.csv}} | name,x_m,y_m;A,0,0;B,500,0;C,0,500 | radio.txPowerDbm=30
          channel: {model: trace, trace: {path: f.csv}} | cqi;7;5 | carrier.numerology=0
          """)
  void onlyAChangedFileCountsAsOne(String scenario, String rows, String change) throws IOException {
    write("f.csv", rows.replace(';', '\n'));
    run("a", scenario(scenario, TINY));
    run("b", scenario(scenario, TINY + change));
    write("f.csv", rows.replace(';', '\n').replace('5', '6'));
    run("c", scenario(scenario, TINY + change));
    assertThat(new Comparison(read("a"), read("b")).changes())
        .singleElement()
        .asString()
        .startsWith(change.substring(0, change.indexOf('=')));
    assertThat(new Comparison(read("a"), read("c")).text())
        .contains("  the content of their traces\n");
  }

  @Test
  void filesThatSwapTheirContentHaveChanged() throws IOException {
    Draft draft = scenario("channel: {model: trace, trace: {path: logs}}", TINY);
    write("logs/1.csv", "cqi\n7\n5");
    write("logs/2.csv", "cqi\n12\n14");
    StoredStudy first = run("a", draft);
    write("logs/2.csv", "cqi\n7\n5");
    write("logs/1.csv", "cqi\n12\n14");
    assertThat(new Comparison(first, run("b", draft)).changes())
        .containsExactly("the content of their traces");
  }
}
