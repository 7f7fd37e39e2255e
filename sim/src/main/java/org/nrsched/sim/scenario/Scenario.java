package org.nrsched.sim.scenario;

import static org.nrsched.sim.scenario.Records.with;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Grid;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.Tbs;
import org.nrsched.core.nr.Waveform;
import org.nrsched.radio.csi.CqiFormat;

/** Everything that decides a study's results. */
public record Scenario(
    @Setting(doc = "The version of this format.", or = "1", among = "1") int formatVersion,
    @Setting(doc = "The title of the report.", or = "study") String name,
    @Setting(
            doc = "The schedulers to compare, each written as ALLOCATOR[:METRIC][:OPTION=VALUE].",
            or = "[jade, dase, date, leap, type0, 'packer:deadline']",
            minItems = 1,
            maxItems = 32)
        List<String> schedulers,
    @Setting(doc = "The metric of each scheduler whose name does not include one.", or = "mlwdf")
        String metric,
    @Setting(
            doc =
                "The UE counts to simulate. In a network, each is the mean number of UEs in a"
                    + " cell.",
            or = "[10, 20, 30, 40, 50]",
            min = 1,
            max = MAX_UES,
            minItems = 1,
            maxItems = 200)
        List<Integer> ues,
    @Setting(
            doc =
                "The number of drops, or independent simulations, for each UE count and swept"
                    + " value.",
            or = "10",
            min = 1,
            max = MAX_SEEDS)
        int seeds,
    @Setting(
            doc = "The seed of the first drop; the others follow it.",
            or = "1",
            min = 0,
            max = 1e9)
        int firstSeed,
    @Setting(
            doc =
                "If set, a point doubles its seeds, up to this many, until every loss target is"
                    + " confirmed or refuted.",
            min = 1,
            max = MAX_SEEDS)
        @Nullable Integer maxSeeds,
    @Setting(
            doc = "The slots of each drop that count in the results.",
            or = "1200",
            min = 1,
            max = MAX_SLOTS)
        int slots,
    @Setting(
            doc =
                "The time of each drop that counts in the results. It replaces the setting slots.",
            min = 0.001,
            max = 10_000)
        @Nullable Double durationS,
    @Setting(
            doc =
                "Slots that are simulated before counting starts, so that queues and loops settle.",
            or = "0",
            min = 0,
            max = MAX_SLOTS)
        int warmupSlots,
    @Setting(
            doc = "Other settings to range over. Every combination runs at every UE count.",
            or = "[]",
            maxItems = 4)
        List<Sweep> sweep,
    @Setting(
            doc =
                "Compares each scheduler with the optimum of its own allocation type once in this"
                    + " many slots; 0 never does.",
            or = "0",
            min = 0,
            max = 1e8)
        int optimumEverySlots,
    @Setting(
            doc =
                "The slots that the report's map of grants shows, from the middle of the first"
                    + " drop.",
            or = "40",
            min = 0,
            max = 400)
        int mapSlots,
    @Setting(
            doc =
                "The time constant of each UE's average rate, which metrics such as proportional"
                    + " fair use.",
            or = "100",
            min = 1,
            max = 1e6)
        int averageRateSlots,
    @Setting(doc = "The carrier and its frame.", or = "{}") Carrier carrier,
    @Setting(doc = "Limits that every scheduler obeys.", or = "{}") GrantLimits limits,
    @Setting(
            doc = "The UEs' places and path loss in a single cell, when there is no network.",
            or = "{}")
        SingleCell cell,
    @Setting(
            doc =
                "Many cells that interfere, in place of cell. Write network: {} for the defaults.")
        @Nullable Network network,
    @Setting(doc = "The link budget and the antennas.", or = "{}") Radio radio,
    @Setting(doc = "Fading, or measured CQI.", or = "{}") Channel channel,
    @Setting(doc = "What the scheduler learns of the channel.", or = "{}") Csi csi,
    @Setting(doc = "The decoding and retransmission of transport blocks.", or = "{}") Link link,
    @Setting(doc = "Used when carrier.direction is uplink.", or = "{}") Uplink uplink,
    @Setting(
            doc =
                "The control channel. Without it, a DCI is free. Write control: {} for the"
                    + " defaults.")
        @Nullable Control control,
    @Setting(
            doc = "The traffic classes, which the UEs take in turn.",
            or = PAPER_TRAFFIC,
            minItems = 1,
            maxItems = 16)
        List<TrafficClass> traffic) {

  public static final int MAX_UES = 2000;
  public static final int MAX_SLOTS = 100_000_000;
  public static final int MAX_SEEDS = 100_000;

  /** A UE with no downlink data reports that channel no more often than this. */
  private static final int CONTROL_CSI_SLOTS = 80;

  static final String PAPER_TRAFFIC =
      """
      - {name: eMBB, delayBudgetMs: 100, dropProbability: 0.1, packetBits: 12000, packetsPerSecond: 1000}
      - {name: arVr2, delayBudgetMs: 7, dropProbability: 0.001, packetBits: 32768, packetsPerSecond: 60}
      - {name: ITS, delayBudgetMs: 7, dropProbability: 0.00001, packetBits: 10960, packetsPerSecond: 100}
      - {name: powerDist2, delayBudgetMs: 6, dropProbability: 0.00001, packetBits: 2000, packetsPerSecond: 1200}
      """;

  /** One axis of a sweep. */
  public record Sweep(
      @Setting(doc = "The path of a setting, such as radio.antennaGainDb.") String setting,
      @Setting(doc = "The values that it takes.", minItems = 1, maxItems = 100)
          List<String> values) {}

  public boolean isUplink() {
    return carrier.direction() == Carrier.Direction.UPLINK;
  }

  /** Returns the data channel of the scheduled direction. */
  public SharedChannel sharedChannel() {
    return isUplink() ? new Pusch(this) : new Pdsch(this);
  }

  /**
   * Returns the downlink that carries an uplink's DCIs. Its UEs report a wideband CQI for one
   * layer, and hear other cells by their mean power.
   */
  public Scenario controlDownlink() {
    Csi wideband = with(Csi.class, with(Csi.class, csi, "cqi", CqiFormat.WIDEBAND), "fixedRank", 1);
    Csi rare =
        with(Csi.class, wideband, "periodSlots", Math.max(csi.periodSlots(), CONTROL_CSI_SLOTS));
    Scenario downlink =
        with(
            Scenario.class,
            this,
            "carrier",
            with(Carrier.class, carrier, "direction", Carrier.Direction.DOWNLINK));
    return with(
        Scenario.class,
        with(Scenario.class, downlink, "csi", rare),
        "network",
        network == null ? null : with(Network.class, network, "strongInterferers", 0));
  }

  public Waveform waveform() {
    return sharedChannel().waveform();
  }

  public double antennaGainDb() {
    return Objects.requireNonNullElse(radio.antennaGainDb(), network == null ? 4.0 : 0);
  }

  /** Returns the speed of a UE that is not in a car. */
  public double speedKmh() {
    return Objects.requireNonNullElse(
        channel.speedKmh(), channel.dopplerHz() / carrier.dopplerHz(1));
  }

  /** Returns the UEs of a drop in so many cells, at one of the counts of {@code ues}. */
  public int totalUes(int count, int cells) {
    return countsUesPerCell() ? count * cells : count;
  }

  public boolean countsUesPerCell() {
    return network != null && network.ueFile() == null;
  }

  public int txAntennas() {
    return sharedChannel().txAntennas();
  }

  public int rxAntennas() {
    return sharedChannel().rxAntennas();
  }

  /**
   * Returns the most layers that the antennas, the waveform, the DCI and {@code csi.maxRank} allow.
   */
  public int possibleRank() {
    int maxRank = hasFallbackDci() ? 1 : csi.maxRank();
    return Math.min(Math.min(maxRank, waveform().maxRank()), Math.min(txAntennas(), rxAntennas()));
  }

  /** Returns the grid of a slot whose RBs have this many data REs. */
  public Grid grid(int dataResPerRb) {
    return link.mcsLimit()
        .applyTo(Grid.on(carrier.bwp()))
        .subbandRbs(csi.subbandRbs())
        .rbgRbs(carrier.rbgRbs())
        .granularityRbs(limits.granularityRbs())
        .mcsTable(
            hasFallbackDci() && carrier.mcsTable() != McsTable.QAM64_LOW_SE
                ? McsTable.QAM64
                : carrier.mcsTable())
        .dataResPerRb(dataResPerRb)
        .effectiveMcs(carrier.effectiveMcs())
        .waveform(waveform())
        .slotMs(carrier.slotMs())
        .build();
  }

  /** Returns the grid of a whole slot. */
  public Grid grid() {
    return grid(dataResPerRb());
  }

  /** Returns the REs of an RB that DM-RS takes. An ideal receiver needs none. */
  public int dmrsResPerRb() {

    return Objects.requireNonNullElse(
        link.dmrsResPerRb(),
        link.receiver() == Link.Receiver.IDEAL ? 0 : sharedChannel().usualDmrsResPerRb());
  }

  /**
   * Returns the data REs of an RB in a whole slot: what the CORESET, DM-RS and other overhead
   * leave, or without a control channel the carrier's, as far as DM-RS leaves room.
   */
  public int dataResPerRb() {
    int res = Tbs.RES_PER_RB - dmrsResPerRb();
    return control == null
        ? Math.min(carrier.dataResPerRb(), res)
        : res - Frame.SUBCARRIERS * sharedChannel().controlSymbols() - control.overheadResPerRb();
  }

  /** Says so if DM-RS leaves fewer data REs than the carrier asks for. */
  public Optional<String> dmrsNote() {
    return control != null || dataResPerRb() == carrier.dataResPerRb()
        ? Optional.empty()
        : Optional.of(
            "DM-RS takes %d of an RB's %d REs, so %d carry data, not the %d of carrier.dataResPerRb."
                .formatted(dmrsResPerRb(), Tbs.RES_PER_RB, dataResPerRb(), carrier.dataResPerRb()));
  }

  /** Returns after how many UEs the dealing of classes repeats. */
  public int classCycleUes() {
    return traffic.stream()
        .filter(each -> each.flowOf() == null)
        .mapToInt(TrafficClass::share)
        .sum();
  }

  /** Returns the index of a UE's class. It does not depend on how many UEs there are. */
  public int classOf(int ue) {
    int turn = ue % classCycleUes();
    for (int round = 0; ; round++) {
      for (int index = 0; index < traffic.size(); index++) {
        if (traffic.get(index).flowOf() == null
            && traffic.get(index).share() > round
            && turn-- == 0) {
          return index;
        }
      }
    }
  }

  /**
   * Returns the classes of the flows of a class's UEs: the class itself, and then its further
   * flows.
   */
  public List<Integer> flowsOf(int trafficClass) {
    String name = traffic.get(trafficClass).name();
    List<Integer> flows = new ArrayList<>(List.of(trafficClass));
    for (int index = 0; index < traffic.size(); index++) {
      if (name.equalsIgnoreCase(traffic.get(index).flowOf())) {
        flows.add(index);
      }
    }
    return flows;
  }

  /** Returns the slots after the warm-up. */
  public int countedSlots() {
    return durationS == null ? slots : (int) Math.round(1000 * durationS / carrier.slotMs());
  }

  public int totalSlots() {
    return warmupSlots + countedSlots();
  }

  /** Returns where in a trace a seed starts: at its top, or where the seed before has ended. */
  public double replayStartMs(int seed, boolean consecutive) {
    return consecutive ? (double) (seed - firstSeed) * totalSlots() * carrier.slotMs() : 0;
  }

  /** Returns where the report's map begins. */
  public int firstMapSlot() {
    return warmupSlots + Math.max(0, (countedSlots() - mapSlots) / 2);
  }

  /** Returns the time after the warm-up. */
  public double seconds() {
    return countedSlots() * carrier.slotMs() / 1000;
  }

  private boolean hasFallbackDci() {
    return control != null && control.isFallback();
  }
}
