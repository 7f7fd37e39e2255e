package org.nrsched.input.testing;

/** Small clean logs, and scenarios that replay them from the file t.csv. */
public final class SampleLogs {
  public static final String CQI =
      "time_ms,ue,cqi0,cqi1,cqi2\n0,a,1,2,3\n0,b,7,8,9\n1.5,a,4,5,6\n1.5,b,10,11,12\n";
  public static final String PACKETS = "time_s,size_bytes\n0,100\n0.0015,200\n0.004,300\n";
  public static final String SITES =
      """
      name,x_m,y_m,height_m,bearing_deg,tilt_deg,power_dbm
      A,0,0,30.48,90,6,40
      B,500,250,20,180,8,30
      """;
  public static final String CQI_SCENARIO =
      "{carrier: {bwpRbs: 12}, channel: {model: trace, trace: {path: t.csv}}}";
  public static final String PACKET_SCENARIO =
      "{carrier: {bwpRbs: 12}, traffic: [{name: a, model: trace, fiveQi: 82, trace: {path:"
          + " t.csv}}]}";

  private SampleLogs() {}
}
