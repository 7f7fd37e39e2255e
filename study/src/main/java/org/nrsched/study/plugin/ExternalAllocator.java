package org.nrsched.study.plugin;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.core.Candidate;
import org.nrsched.core.Grant;
import org.nrsched.core.IllegalGrantException;
import org.nrsched.core.Options;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Place;
import org.nrsched.input.schema.Binder;
import org.nrsched.input.text.JsonText;
import org.nrsched.input.text.Node;
import org.nrsched.sim.scenario.Setting;
import org.nrsched.study.slot.SlotJson;

/** A scheduler in another process, which starts with the first slot. Each drop has its own. */
final class ExternalAllocator implements Allocator {
  /**
   * A grant as the process gives it. The process may choose the MCS and the rank. Fields that it
   * leaves out are computed, and the others are checked.
   */
  public record GivenGrant(
      @Setting(doc = "The UE's id.") String ue,
      @Setting(doc = "The first RB of a type-1 grant.", min = -1e9, max = 1e9)
          @Nullable Integer startRb,
      @Setting(doc = "The number of RBs.", min = -1e9, max = 1e9) @Nullable Integer rbs,
      @Setting(doc = "The RBGs of a type-0 grant.") @Nullable String rbgBitmap,
      @Setting(doc = "The RIV.", min = -1e9, max = 1e9) @Nullable Integer riv,
      @Setting(doc = "The MCS.", min = -1e9, max = 1e9) @Nullable Integer mcs,
      @Setting(doc = "The rank.", min = -1e9, max = 1e9) @Nullable Integer rank,
      @Setting(doc = "The TBS.", min = -1e9, max = 1e9) @Nullable Integer tbsBits,
      @Setting(doc = "Ignored.") @Nullable Node aggregationLevel,
      @Setting(doc = "Ignored.") @Nullable Node firstCce,
      @Setting(doc = "Ignored.") @Nullable Node retransmission,
      @Setting(doc = "Ignored.") @Nullable Node pmi) {}

  private final String name;
  private final String command;
  private final double timeoutSeconds;
  private @Nullable ChildProcess process;
  private boolean contiguous = true;
  private boolean placesRetransmissions;

  ExternalAllocator(String name, String command, double timeoutSeconds) {
    this.name = name;
    this.command = command;
    this.timeoutSeconds = timeoutSeconds;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return "the command: " + command;
  }

  @Override
  public void configure(Options options) {
    contiguous = options.integer("type", 1, 0, 1) == 1;
    placesRetransmissions = options.choice("retransmissions", "first", "own").equals("own");
  }

  @Override
  public boolean placesRetransmissions() {
    return placesRetransmissions;
  }

  @Override
  public boolean isContiguous() {
    return contiguous;
  }

  @Override
  public void allocate(Allocation allocation) {
    if (process == null) {
      process = new ChildProcess(command, timeoutSeconds);
    }
    String reply = process.ask(SlotJson.slot(allocation.slot()).toString());
    try {
      apply(reply, allocation);
    } catch (IllegalGrantException e) {
      close(); // If the reply was an earlier slot's second answer, this throws the better cause.
      throw e;
    }
  }

  @Override
  public void close() {
    ChildProcess ending = process;
    process = null;
    if (ending != null) {
      ending.close();
    }
  }

  private static void apply(String reply, Allocation allocation) {
    Map<String, Candidate> candidates =
        allocation.candidates().stream()
            .collect(Collectors.toMap(candidate -> candidate.ue().id(), candidate -> candidate));
    for (GivenGrant given : parse(reply)) {
      Candidate candidate = candidates.get(given.ue());
      if (candidate == null) {
        throw new IllegalGrantException(
            given.ue(), "the UE is not in the slot, has no data, or is past its delay budget");
      }
      // A UE that the control channel blocks gets nothing.
      if (allocation.limits().hasDci(candidate) && grant(allocation, candidate, given)) {
        compare(given, allocation.grants().get(allocation.grantCount() - 1));
      }
    }
  }

  private static List<GivenGrant> parse(String reply) {
    try {
      Node answer = JsonText.parse(Place.of("its answer"), reply);
      if (answer instanceof Node.Fields fields
          && fields.get("grants").orElse(answer) instanceof Node.Items grants) {
        return grants.items().stream().map(grant -> Binder.bind(GivenGrant.class, grant)).toList();
      }
      throw new BadInputException(answer.place(), "expected {\"grants\": [...]}");
    } catch (BadInputException e) {
      throw new IllegalStateException(
          e.getMessage() + "; it wrote: " + Names.shorten(reply, 200), e);
    }
  }

  private static boolean grant(Allocation allocation, Candidate candidate, GivenGrant given) {
    String bitmap = given.rbgBitmap();
    if (bitmap == null) {
      if (given.startRb() == null || given.rbs() == null) {
        throw new IllegalGrantException(given.ue(), "it needs startRb and rbs, or rbgBitmap");
      }
      if (!choosesLink(given, candidate)) {
        return allocation.grant(candidate, given.startRb(), given.rbs());
      }
      allocation.grant(candidate, given.startRb(), given.rbs(), mcs(given), rank(given, candidate));
      return true;
    }
    int count = allocation.slot().grid().rbgs().count();
    if (!bitmap.matches("[01]{" + count + "}")) {
      throw new IllegalGrantException(given.ue(), "rbgBitmap must be " + count + " digits 0 or 1");
    }
    BitSet rbgs = new BitSet();
    IntStream.range(0, count).filter(rbg -> bitmap.charAt(rbg) == '1').forEach(rbgs::set);
    if (!choosesLink(given, candidate)) {
      return allocation.grantRbgs(candidate, rbgs);
    }
    allocation.grantRbgs(candidate, rbgs, mcs(given), rank(given, candidate));
    return true;
  }

  private static boolean choosesLink(GivenGrant given, Candidate candidate) {
    return given.mcs() != null || rank(given, candidate) != candidate.ue().rank();
  }

  private static int mcs(GivenGrant given) {
    if (given.mcs() == null) {
      throw new IllegalGrantException(
          given.ue(),
          "rank is " + given.rank() + ", which is not the UE's, so it needs an mcs too");
    }
    return given.mcs();
  }

  private static int rank(GivenGrant given, Candidate candidate) {
    return Objects.requireNonNullElse(given.rank(), candidate.ue().rank());
  }

  private static void compare(GivenGrant given, Grant grant) {
    expect(grant, "rbs", given.rbs(), grant.rbs());
    expect(grant, "riv", given.riv(), grant.riv());

    expect(grant, "tbsBits", given.tbsBits(), grant.tbsBits());
  }

  private static void expect(Grant grant, String field, @Nullable Integer given, int right) {
    if (given != null && given != right) {
      throw new IllegalGrantException(
          grant.ue(), field + " is " + given + ", but must be " + right);
    }
  }
}
