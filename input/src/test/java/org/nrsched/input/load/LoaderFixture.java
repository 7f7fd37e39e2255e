package org.nrsched.input.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.nrsched.input.schema.Binder;
import org.nrsched.input.testing.FolderFixture;
import org.nrsched.input.text.YamlText;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;

/** The base of tests that load a scenario's files. */
abstract class LoaderFixture extends FolderFixture {
  /** The notes of the last load. */
  String notes;

  Traces load(String scenario) {
    TraceLoader loader = new TraceLoader(location(""));
    Traces traces =
        loader.load(Binder.bind(Scenario.class, YamlText.parseFile("s.yaml", scenario)));
    notes = String.join("\n", loader.notes());
    return traces;
  }

  /** Saves a log as t.csv first; with semicolons, in UTF-16 as some spreadsheets do. */
  Traces load(String scenario, String log) throws IOException {
    Files.writeString(file("t.csv"), log, log.contains(";") ? StandardCharsets.UTF_16 : UTF_8);
    return load(scenario);
  }
}
