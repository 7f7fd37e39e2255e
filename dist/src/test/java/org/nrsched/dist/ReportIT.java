package org.nrsched.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nrsched.core.testing.Program.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nrsched.core.testing.Program;
import org.nrsched.core.testing.Slow;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** The report in headless Chromium, with the network off. */
class ReportIT {
  private static final String HOSTILE = "<img src=x onerror=alert(1)>&\"";

  @TempDir Path folder;
  private ChromeDriver browser;

  @BeforeEach
  void startBrowser() {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Program.require("chromium", "chromium-browser", "google-chrome").toFile())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1280,900",
                "--host-resolver-rules=MAP * ~NOTFOUND")
            .setExperimentalOption(
                "prefs", Map.of("download.default_directory", folder.toString()));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Program.require("chromedriver").toFile())
                .build(),
            options);
    browser.executeCdpCommand("Network.enable", Map.of());
    browser.executeCdpCommand(
        "Network.emulateNetworkConditions",
        Map.of("offline", true, "latency", 0, "downloadThroughput", 0, "uploadThroughput", 0));
  }

  @AfterEach
  void theConsoleShowsNoError() {
    if (browser != null) {
      try {
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
            .noneMatch(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue());
      } finally {
        browser.quit();
      }
    }
  }

  @Test
  void itOpensWithTheAnswerShowsAGrantOnHoverAndSavesAChart() throws Exception {
    open(
        "run --ues 8,24 --schedulers jade,packer:deadline --set link.model=harq --set",
        List.of("traffic.0.name=" + HOSTILE));
    assertThat(browser.findElement(By.id("answer")).getText())
        .contains("At 24 UEs", "has the highest goodput", "significant");
    assertThat(browser.findElement(By.id("assumptions")).getText())
        .contains("Not standard: RBGs have 2 RBs");
    assertThat(browser.findElement(By.id("control-part")).isDisplayed()).isFalse();

    WebElement tile =
        browser.findElement(By.cssSelector("#maps svg path[fill='#74b3e0'][stroke='#fff']"));
    browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", tile);
    new Actions(browser).moveToElement(tile).perform();
    await(
        () ->
            browser.findElements(By.className("tooltip")).stream()
                .anyMatch(WebElement::isDisplayed));
    assertThat(browser.findElement(By.className("tooltip")).getText())
        .contains("UE ue", HOSTILE, "MCS", "CQI", "delay");
    assertThat(browser.findElements(By.tagName("img"))).isEmpty();

    browser.findElement(By.cssSelector("#maps button")).click();
    Path saved = folder.resolve("jade.svg");
    await(() -> Files.exists(saved));
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(saved.toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("jade", HOSTILE, "slot");
  }

  @Test
  @Slow
  void everyViewOfASweptCapacityDrawsAndFitsANarrowWindow() throws Exception {
    open(
        "capacity --fixed-length --ues 4,12 --max-ues 14 --schedulers dase,leap --sweep"
            + " channel.model=epa,etu",
        List.of());
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", false));
    await(
        () ->
            Boolean.TRUE.equals(
                browser.executeScript(
                    "return document.documentElement.scrollWidth <= innerWidth")));
    assertThat(browser.findElement(By.id("opening")).getText())
        .contains("Capacity with 95.0%", "channel model etu");
    assertThat(browser.findElement(By.id("overall")).getText())
        .contains("Capacity with 95%", "epa", "etu");
    choose("view", "load");
    choose("held", "etu");
    assertThat(browser.findElements(By.cssSelector("#overall svg"))).hasSize(4);
  }

  @Test
  @Slow
  void aNumericSweepHasANumericAxisAndDifferencesFromAChosenBaseline() throws Exception {
    open("run --ues 8 --schedulers jade,leap --sweep radio.antennaGainDb=20,-10,0,2", List.of());

    assertThat(browser.findElement(By.id("heading")).getText()).isEqualTo("Against antenna gain");
    assertThat(browser.findElement(By.id("overall")).getText()).contains("antenna gain (dB)");
    List<?> places =
        (List<?>)
            browser.executeScript(
                "const chart = echarts.getInstanceByDom(document.querySelector('#overall .chart'));"
                    + " const [line, , bars] = chart.getOption().series; return"
                    + " line.data.map((item, i) => item.value[0] === bars.data[i][0] ?"
                    + " Math.round(item.value[0]) : null)");
    assertThat(places).map(String::valueOf).containsExactly("-10", "0", "2", "20");
    choose("baseline", "leap");
    assertThat(browser.findElement(By.id("paired")).getText())
        .contains("Goodput, less that of leap");
    assertThat(browser.findElement(By.id("time")).getText())
        .contains("Goodput over time", "Backlog over time");
  }

  @Test
  @Slow
  void aNetworkHasAMapForEachSchedulerInEachColouringAndItsCellsNamesStayText() throws Exception {
    Files.writeString(
        folder.resolve("sites.csv"), "name;x;y;bearing\n<img src=x>;0;0;0\nb;200;0;180\n");
    open(
        "run --ues 3 --schedulers jade,leap --set network.siteFile.path=sites.csv --set"
            + " radio.gnbAntennas=1",
        List.of());
    for (WebElement colouring : browser.findElements(By.cssSelector("#colour option"))) {
      colouring.click();
      assertThat(browser.findElement(By.id("network")).getText())
          .contains("jade: " + colouring.getText(), "leap: " + colouring.getText());
    }
    assertThat(browser.findElement(By.id("colour")).getText()).contains("satisfaction", "SINR");
    assertThat(browser.findElement(By.id("cdfs")).getText())
        .contains("SINR of a UE", "User throughput, eMBB");
    assertThat(browser.findElements(By.tagName("img"))).isEmpty();

    nrsched("coverage study/scenario.yaml --samples 300 --out pages");
    browser.get(folder.resolve("pages/coverage.html").toUri().toString());
    assertThat(browser.findElements(By.cssSelector(".chart svg"))).hasSize(4);
    nrsched("calibrate network --only InH6 --out pages");
    browser.get(folder.resolve("pages/calibration.html").toUri().toString());
    assertThat(browser.findElement(By.id("curves")).getText())
        .contains("Coupling gain (R1-165974)", "InH 6 GHz");
  }

  @Test
  @Slow
  void theControlChannelIsDrawnOnlyWhereItIsOn() throws Exception {
    open("run --ues 8 --schedulers jade,leap --sweep control=null,{}", List.of());
    assertThat(browser.findElement(By.id("control")).getText())
        .contains("CCE use", "Blocked DCIs", "Missed DCIs", "off");
    assertThat(browser.findElement(By.id("levels-part")).isDisplayed()).isFalse();
    choose("point", "8 UEs, control on");
    assertThat(browser.findElement(By.id("levels")).getText()).contains("16 CCEs", "leap");
    assertThat(browser.findElement(By.id("tables")).getText()).contains("CORESET of 16 CCEs");
  }

  private void choose(String id, String option) {
    browser.findElement(By.xpath("//*[@id='" + id + "']//option[.='" + option + "']")).click();
  }

  private void nrsched(Object... arguments) throws Exception {
    Program.run(
        folder,
        0,
        Stream.concat(
                command(
                    Path.of(Program.JAVA),
                    "-XX:TieredStopAtLevel=1 -jar",
                    Program.ROOT.resolve("cli/target/nrsched.jar"))
                    .stream(),
                command(arguments).stream())
            .toList());
  }

  private void open(String line, List<String> more) throws Exception {
    nrsched(
        line,
        more,
        "--seeds 3 --slots 300 --set carrier.bandwidthMhz=20 --set carrier.rbgRbs=2 --out study");
    browser.get(folder.resolve("study/report.html").toUri().toString());
  }

  private static void await(Supplier<Boolean> condition) throws InterruptedException {
    for (int waits = 0; !condition.get(); waits++) {
      assertThat(waits).as("waits of 0.1 s").isLessThan(300);
      Thread.sleep(100);
    }
  }
}
