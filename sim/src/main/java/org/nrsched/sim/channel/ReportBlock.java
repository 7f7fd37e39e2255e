package org.nrsched.sim.channel;

/** Consecutive reports of one UE, computed ahead of the slots that use them. */
final class ReportBlock {
  final int[] beams;
  final byte[][] cqi;
  final byte[][] coPhases;
  int first;
  int count;

  ReportBlock(int reports, int subbands) {
    beams = new int[reports];
    cqi = new byte[reports][subbands];
    coPhases = new byte[reports][subbands];
  }
}
