package org.nrsched.sim;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.nrsched.sim.channel.CqiTrace;
import org.nrsched.sim.traffic.PacketTrace;

/**
 * The measurements that a scenario replays, already read.
 *
 * @param cqi a trace for each measured UE
 * @param packets the trace of each class that has one, by its name
 */
public record Traces(List<CqiTrace> cqi, Map<String, PacketTrace> packets) implements Serializable {
  public static final Traces NONE = new Traces(List.of(), Map.of());
}
