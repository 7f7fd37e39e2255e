package org.example.study;

import java.io.IOException;
import org.nrsched.study.Results;
import org.nrsched.study.Row;
import org.nrsched.study.Study;

/** Runs a small study, and reads its results. */
public final class Compare {
  private Compare() {}

  public static void main(String[] args) throws IOException {
    Results results =
        Study.preset("deployed")
            .set("carrier.bandwidthMhz", 20)
            .ues(4, 8)
            .seeds(2)
            .schedulers("jade", "first-fit:deadline")
            .run();
    for (Row row : results.summary()) {
      if (row.text("class").equals("all")) {
        System.out.printf(
            "%s at %s UEs: %.1f Mb/s%n",
            row.text("scheduler"), row.text("ues"), row.number("goodput_mbps"));
      }
    }
  }
}
