package org.nrsched.sim.stats;

import java.util.List;
import org.nrsched.core.control.SearchSpace;

/**
 * What is counted for each flow; a UE's first flow also has the counts of its link. Stored drops
 * use these names.
 */
public enum Counter {
  /**
   * Arrivals include the packets that the warm-up left waiting, so that every packet that ends has
   * arrived.
   */
  PACKETS_ARRIVED,
  PACKETS_DELIVERED,
  PACKETS_PENDING,
  /** Lost packets that the whole band could not have carried in time. */
  LOST_CHANNEL,
  /** Lost packets that lacked only RBs. */
  LOST_CONTENTION,
  /** Lost packets with a piece in a block that failed and was not repaired in time. */
  LOST_BLOCK_ERRORS,
  /** Packets lost in the first half of the counted time. */
  FIRST_HALF_LOST,
  /** Packets lost or delivered in that half. */
  FIRST_HALF_ENDED,
  BITS_ARRIVED,
  /** Bits that the warm-up left waiting; they are not part of the offered load. */
  BITS_FROM_WARMUP,
  BITS_DELIVERED,
  /** All bits that were decoded, whatever became of their packets. From format 4. */
  BITS_DECODED,
  /** Decoded bits of packets that were lost. */
  BITS_WASTED,
  BITS_LOST,
  BITS_PENDING,
  /** The averaging windows of a guaranteed rate. */
  WINDOWS,
  /** The windows in which the guaranteed rate was not met. */
  WINDOWS_SHORT,
  /** Grants, retransmissions included. */
  GRANTS,
  GRANTED_RBS,
  FREQUENCY_FIELD_BITS,
  /** With a control channel: the payload bits of the DCIs. */
  DCI_BITS,
  /** The DCIs of each aggregation level. */
  DCIS_LEVEL_1,
  DCIS_LEVEL_2,
  DCIS_LEVEL_4,
  DCIS_LEVEL_8,
  DCIS_LEVEL_16,
  DCIS_MISSED,
  /** The slots in which a waiting UE got no grant for want of a free PDCCH candidate. */
  DCIS_BLOCKED,
  /** First transmissions. */
  BLOCKS,
  FIRST_FAILURES,
  BLOCKS_DECODED,
  BLOCKS_GIVEN_UP,
  /** The RBs of the transmissions whose SINR was worked out. */
  RECEIVED_RBS,
  /** The sum over those RBs of their transmission's effective SINR, in thousandths of a dB. */
  SINR_MILLI_DB,
  /** From format 4: the slots after whose grants data still waited, for each {@link Limit}. */
  WAITS_TRAFFIC,
  WAITS_RBS,
  WAITS_COVERAGE,
  WAITS_GRANTS,
  WAITS_CONTROL,
  WAITS_HARQ,
  WAITS_TIMING,
  WAITS_BLOCK_ERRORS,
  WAITS_SCHEDULER,
  /** From format 4: the lost packets that are blamed on each limit, in thousandths. */
  BLAME_TRAFFIC,
  BLAME_RBS,
  BLAME_COVERAGE,
  BLAME_GRANTS,
  BLAME_CONTROL,
  BLAME_HARQ,
  BLAME_TIMING,
  BLAME_BLOCK_ERRORS,
  BLAME_SCHEDULER;

  private static final List<Counter> BY_LEVEL =
      List.of(DCIS_LEVEL_1, DCIS_LEVEL_2, DCIS_LEVEL_4, DCIS_LEVEL_8, DCIS_LEVEL_16);

  public static Counter dcisOfLevel(int level) {
    return BY_LEVEL.get(SearchSpace.indexOf(level));
  }
}
