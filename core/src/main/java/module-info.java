/** 3GPP arithmetic and schedulers. Only the packages exported to everyone are public API. */
module org.nrsched.core {
  requires static org.jspecify;

  exports org.nrsched.core;
  exports org.nrsched.core.nr;
  exports org.nrsched.core.internal to
      org.nrsched.optimal,
      org.nrsched.sim,
      org.nrsched.cli;

  uses org.nrsched.core.Allocator;
  uses org.nrsched.core.Metric;

  provides org.nrsched.core.Allocator with
      org.nrsched.core.allocators.Jade,
      org.nrsched.core.allocators.JadeSingleEnd,
      org.nrsched.core.allocators.Dase,
      org.nrsched.core.allocators.Date,
      org.nrsched.core.allocators.Leap,
      org.nrsched.core.allocators.Type0,
      org.nrsched.core.allocators.FirstFit,
      org.nrsched.core.allocators.Packer;
  provides org.nrsched.core.Metric with
      org.nrsched.core.metrics.Mlwdf,
      org.nrsched.core.metrics.ProportionalFair,
      org.nrsched.core.metrics.SumRate,
      org.nrsched.core.metrics.RoundRobin,
      org.nrsched.core.metrics.Deadline;
}
