package org.nrsched.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.nrsched.core.internal.Check;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.table.Findings;
import org.nrsched.input.text.Node;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.scenario.Inspection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "inspect",
    description =
        "Show what is understood of a log or a capture, and the lines that replay it in a"
            + " scenario.")
final class InspectCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A log of CQI, SINR or packets, a capture, or a folder of logs.")
  private String file = "";

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "A key of a trace, as in timeUnit=s or where=direction=DL. May be repeated.")
  private List<String> changes = new ArrayList<>();

  @Option(
      names = "--numerology",
      paramLabel = "N",
      description = "The numerology of a log that counts slots (default: ${DEFAULT-VALUE}).")
  private int numerology = 1;

  @Option(names = "--uplink", description = "Read it for an uplink scenario.")
  private boolean uplink;

  @Mixin private JsonOption json = new JsonOption();

  @Override
  public Integer call() {
    BadInputException.at("--numerology", () -> Check.range("the number", numerology, 0, 3));
    Map<String, Node> settings = new LinkedHashMap<>();
    for (String change : changes) {
      String[] pair = ScenarioOptions.pair("--set", change);
      settings.put(
          pair[0].substring(pair[0].lastIndexOf('.') + 1),
          Draft.valueOf("--set " + Names.shorten(change), pair[0], pair[1]));
    }
    List<Inspection> readings =
        Inspection.of(main.platform.workingFolder().resolve(file), settings, numerology, uplink);
    json.print(
        main,
        () -> readings.stream().map(this::text).collect(Collectors.joining("\n")),
        () -> readings.stream().map(Json::of).toList());
    return 0;
  }

  record Json(Map<String, String> facts, String kind, List<String> remarks, String scenario) {
    static Json of(Inspection reading) {
      return new Json(
          reading.findings().facts(), reading.kind(), reading.findings().remarks(), reading.yaml());
    }
  }

  private String text(Inspection reading) {
    StringBuilder text = new StringBuilder(file + " as " + reading.kind() + "\n");
    Findings findings = reading.findings();
    findings.facts().forEach((label, fact) -> text.append("  %-10s %s\n".formatted(label, fact)));
    findings.remarks().forEach(remark -> text.append("  %-10s %s\n".formatted("Note", remark)));
    return text.append("\nIn a scenario:\n\n")
        .append(reading.yaml())
        .toString()
        .replaceAll("[\\p{Cntrl}&&[^\n]]", "?");
  }
}
