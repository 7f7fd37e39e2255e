package org.nrsched.sim.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;

/** One class, or all of them, under one scheduler at one point, with intervals over its seeds. */
public final class ClassSummary extends Figures {
  /** What the seeds say of a class's loss target. */
  public enum Verdict {
    CONFIRMED,
    REFUTED,
    OPEN
  }

  private record Seed(
      double goodputMbps,
      double lost,
      double ended,
      double satisfied,
      double satisfiedInFirstHalf,
      double judged,
      double rbUse,
      double jain,
      double edgeMbps) {}

  /** A class is steady while less than this share of its arrivals goes into longer queues. */
  private static final double TOLERATED_GROWTH = 0.01;

  private final @Nullable TrafficClass traffic;
  private final List<Seed> bySeed = new ArrayList<>();
  private final LimitVotes votes;
  private boolean hasUes;
  private double bursts;

  /** By class: the bits by which queues grew, beyond chance and beyond what is tolerated. */
  private final double[] excessGrowthBits;

  /** Summarises one class, or all if {@code traffic} is null. */
  ClassSummary(Scenario scenario, @Nullable TrafficClass traffic) {
    super(scenario);
    this.traffic = traffic;
    votes = new LimitVotes(scenario);
    excessGrowthBits = new double[scenario.traffic().size()];
  }

  void add(DropResult drop, int scheduler) {
    int[] ues =
        IntStream.range(0, drop.ues().size())
            .filter(ue -> !drop.flows(scenario, scheduler, ue, traffic).isEmpty())
            .toArray();
    hasUes |= ues.length > 0;
    double sum = 0;
    double squares = 0;
    int satisfiedInFirstHalf = 0;
    for (int ue : ues) {
      List<DropResult.FlowOutcome> flows = drop.flows(scenario, scheduler, ue, traffic);
      flows.forEach(this::addFlow);
      if (flows.stream().anyMatch(flow -> flow.traffic().isJudged())
          && flows.stream().allMatch(ClassSummary::wasSatisfiedHalfWay)) {
        satisfiedInFirstHalf++;
      }
      double bits =
          flows.stream()
              .mapToDouble(flow -> (double) flow.outcome().tally().get(Counter.BITS_DELIVERED))
              .sum();
      sum += bits;
      squares += bits * bits;
    }
    Figures seed = Figures.ofClass(scenario, drop, scheduler, traffic, ues);
    pool(seed);
    bySeed.add(
        new Seed(
            seed.goodputMbps(),
            (double) seed.tally().packetsLost(),
            (double) seed.tally().packetsEnded(),
            seed.satisfiedUes(),
            satisfiedInFirstHalf,
            seed.judgedUes(),
            seed.rbUse(),
            sum * sum / (ues.length * squares),
            seed.throughputsMbps().quantile(0.05)));
  }

  public String name() {
    return traffic == null ? TrafficClass.ALL : traffic.name();
  }

  public Estimate goodput() {
    return Estimate.mean(goodputBySeed());
  }

  /** Returns by how many Mb/s this class is ahead of the same class under another scheduler. */
  public Estimate goodputOver(ClassSummary other) {
    long pieces =
        Math.max(tally().get(Counter.PACKETS_DELIVERED), tally().get(Counter.BLOCKS_DECODED));
    double stepMbps = goodputMbps() * seeds() / Math.max(1, pieces);
    return Estimate.difference(goodputBySeed(), other.goodputBySeed(), stepMbps);
  }

  /** Returns by how much this class's satisfied share is ahead of another scheduler's. */
  public Estimate satisfiedOver(ClassSummary other) {
    return Estimate.difference(
        satisfiedShareBySeed(), other.satisfiedShareBySeed(), (double) seeds() / judgedUes());
  }

  /**
   * Returns by how many Mb/s the 5th percentile of user throughput in a drop is ahead of another
   * scheduler's.
   */
  public Estimate edgeOver(ClassSummary other) {
    return Estimate.difference(column(Seed::edgeMbps), other.column(Seed::edgeMbps), 0);
  }

  /** Returns that percentile's mean over the drops. */
  public double edgeMbps() {
    return Estimate.mean(column(Seed::edgeMbps)).value();
  }

  private double[] goodputBySeed() {
    return column(Seed::goodputMbps);
  }

  public double[] satisfiedShareBySeed() {
    return column(seed -> seed.satisfied() / seed.judged());
  }

  /** Returns what drops that count half as long would have given. */
  public double[] firstHalfSatisfiedShareBySeed() {
    return column(seed -> seed.satisfiedInFirstHalf() / seed.judged());
  }

  public Estimate loss() {
    return loss(Estimate.ALPHA);
  }

  public int seedsWithLoss() {
    return (int) bySeed.stream().filter(seed -> seed.lost() > 0).count();
  }

  /** Returns whether enough seeds lost a packet to show how loss varies with the UEs' places. */
  public boolean isLossIntervalReliable() {
    return seedsWithLoss() >= Estimate.RELIABLE_SEEDS_WITH_HITS;
  }

  public Estimate satisfied() {
    return Estimate.share(
        column(Seed::satisfied), column(Seed::judged), judgedUes(), Estimate.ALPHA);
  }

  public Estimate rbUseOverSeeds() {
    Estimate use = Estimate.mean(column(Seed::rbUse));
    return new Estimate(use.value(), use.low(), Math.min(1, use.high()));
  }

  /** Returns Jain's index of the UEs' goodput, averaged over the seeds that delivered anything. */
  public double jainIndex() {
    return Arrays.stream(column(Seed::jain)).filter(Double::isFinite).average().orElse(Double.NaN);
  }

  /**
   * Returns whether the queues of every class had stopped growing; nothing if that is not known.
   */
  public Optional<Boolean> steady() {
    double most = Arrays.stream(excessGrowthBits).max().orElseThrow();
    return Double.isNaN(most) ? Optional.empty() : Optional.of(most <= 0);
  }

  public boolean hasUes() {
    return hasUes;
  }

  public Diagnosis diagnosis() {
    return votes.diagnosis(steady().orElse(true), hasCauses());
  }

  /** Returns δ, or NaN for the row of all classes, a full buffer or a class without UEs. */
  public double lossTarget() {
    return traffic == null || traffic.isFullBuffer() || judgedUes() == 0
        ? Double.NaN
        : traffic.lossTarget();
  }

  /** Returns whether there are so many packets that losing none would confirm δ. */
  public boolean hasEnoughPackets() {
    return seeds() > 1 && -Math.expm1(Math.log(alphaPerLook()) / bursts) <= lossTarget();
  }

  public Optional<Verdict> verdict() {
    if (Double.isNaN(lossTarget())) {
      return Optional.empty();
    }
    Estimate loss = loss(alphaPerLook());
    return Optional.of(
        loss.high() <= lossTarget()
            ? Verdict.CONFIRMED
            : loss.low() > lossTarget() ? Verdict.REFUTED : Verdict.OPEN);
  }

  /** A study that may stop after each doubling of its seeds shares its 5% among those looks. */
  private double alphaPerLook() {
    int looks = 1;
    for (int seeds = scenario.seeds();
        seeds < Objects.requireNonNullElse(scenario.maxSeeds(), 0);
        seeds *= 2) {
      looks++;
    }
    return Estimate.ALPHA / looks;
  }

  private Estimate loss(double alpha) {
    return Estimate.share(column(Seed::lost), column(Seed::ended), bursts, alpha);
  }

  private void addFlow(DropResult.FlowOutcome flow) {
    Tally own = flow.outcome().tally();
    // Steady queues shrink as much as they grow, so shrinking counts twice: once as the noise.
    double growth = Objects.requireNonNullElse(flow.outcome().queueGrowth(), Double.NaN);
    excessGrowthBits[indexOf(flow.traffic())] +=
        own.get(Counter.BITS_ARRIVED) * (growth + Math.min(0, growth) - TOLERATED_GROWTH);
    votes.add(flow, growth > TOLERATED_GROWTH);
    // One outage can take all that a UE gets within a delay budget, so that counts as one trial.
    double budgetShare = Math.min(1, flow.traffic().budgetMs() / 1000 / scenario.seconds());
    bursts += own.packetsEnded() / (1 + own.get(Counter.PACKETS_ARRIVED) * budgetShare);
  }

  private int indexOf(TrafficClass wanted) {
    int index = 0;
    while (!scenario.traffic().get(index).name().equals(wanted.name())) {
      index++;
    }
    return index;
  }

  private static boolean wasSatisfiedHalfWay(DropResult.FlowOutcome flow) {
    Tally own = flow.outcome().tally();
    return flow.traffic().isFullBuffer()
        ? flow.isSatisfied()
        : flow.traffic()
            .accepts(own.get(Counter.FIRST_HALF_LOST), own.get(Counter.FIRST_HALF_ENDED));
  }

  private double[] column(ToDoubleFunction<Seed> value) {
    return bySeed.stream().mapToDouble(value).toArray();
  }
}
