package org.nrsched.sim.check;

import org.nrsched.radio.grid.Assignment;
import org.nrsched.radio.grid.Resources;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Link;
import org.nrsched.sim.scenario.Scenario;

/**
 * Holds a complete assignment to the rules that a {@link org.nrsched.core.Grant} cannot show: those
 * of time, power and HARQ. A fault here is the simulator's, not the scheduler's.
 */
public final class AssignmentChecker {
  private final Frame frame;
  private final Link link;
  private final int dciLeadSlots;

  public AssignmentChecker(Scenario scenario) {
    frame = new Frame(scenario);
    link = scenario.link();
    dciLeadSlots = scenario.sharedChannel().dciLeadSlots();
  }

  /**
   * Throws an {@link IllegalStateException} if an assignment breaks a rule. {@code first} is the
   * first assignment of its block, and {@code fullPowerRbs} the RBs that the sender's power covers.
   */
  public void check(Assignment assignment, Assignment first, double fullPowerRbs) {
    Resources resources = assignment.resources();
    expect(
        resources.direction() == frame.direction()
            && frame.symbols(resources.slot()).contains(resources.symbols()),
        assignment,
        "its symbols are not of its direction");
    expect(
        frame.carriesDci(assignment.dci().slot())
            && assignment.dci().slot() + dciLeadSlots <= resources.slot(),
        assignment,
        "its DCI comes too late, or in a slot with no downlink symbols");
    expect(
        assignment.powerShare() <= Math.min(1, fullPowerRbs / resources.rbs()),
        assignment,
        "it needs more power than its sender has");
    expect(
        assignment.harqProcess() < link.harqProcesses()
            && assignment.transmission() <= link.maxTransmissions(),
        assignment,
        "HARQ has no such process or transmission");
    expect(
        assignment.mcs() == first.mcs()
            && assignment.rank() == first.rank()
            && assignment.tbsBits() == first.tbsBits()
            && assignment.harqProcess() == first.harqProcess(),
        assignment,
        "it does not keep the MCS, rank, TBS and process of its block");
  }

  private static void expect(boolean holds, Assignment assignment, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(
          "the assignment of UE %d in slot %d is illegal: %s"
              .formatted(assignment.ue(), assignment.slot(), otherwise));
    }
  }
}
