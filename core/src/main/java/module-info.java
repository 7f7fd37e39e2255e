/** 3GPP arithmetic and schedulers. Only the packages exported to everyone are public API. */
module org.nrsched.core {
  requires static org.jspecify;

  exports org.nrsched.core;
  exports org.nrsched.core.nr;
  exports org.nrsched.core.internal to
      org.nrsched.optimal,
      org.nrsched.radio,
      org.nrsched.sim,
      org.nrsched.study,
      org.nrsched.report,
      org.nrsched.cli;
  exports org.nrsched.core.parts to
      org.nrsched.optimal;
  exports org.nrsched.core.control to
      org.nrsched.radio,
      org.nrsched.sim,
      org.nrsched.study,
      org.nrsched.report,
      org.nrsched.cli;
  exports org.nrsched.core.link to
      org.nrsched.radio;

  uses org.nrsched.core.Allocator;
  uses org.nrsched.core.Metric;
  uses org.nrsched.core.LinkAdapter;

  provides org.nrsched.core.Allocator with
      org.nrsched.core.allocators.paper.Jade,
      org.nrsched.core.allocators.paper.JadeSingleEnd,
      org.nrsched.core.allocators.paper.Dase,
      org.nrsched.core.allocators.paper.Date,
      org.nrsched.core.allocators.baseline.Leap,
      org.nrsched.core.allocators.baseline.Type0,
      org.nrsched.core.allocators.baseline.FirstFit,
      org.nrsched.core.allocators.packer.Packer,
      org.nrsched.core.allocators.packer0.Packer0;
  provides org.nrsched.core.Metric with
      org.nrsched.core.metrics.Mlwdf,
      org.nrsched.core.metrics.ProportionalFair,
      org.nrsched.core.metrics.SumRate,
      org.nrsched.core.metrics.RoundRobin,
      org.nrsched.core.metrics.Qos,
      org.nrsched.core.metrics.Deadline;
  provides org.nrsched.core.LinkAdapter with
      org.nrsched.core.adapters.OllaPlus,
      org.nrsched.core.adapters.Risk;
}
