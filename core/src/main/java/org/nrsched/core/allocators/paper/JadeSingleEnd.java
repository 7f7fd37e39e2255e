package org.nrsched.core.allocators.paper;

/** JADE from the low end only. */
public final class JadeSingleEnd extends Jade {
  public JadeSingleEnd() {
    super(false);
  }

  @Override
  public String name() {
    return "jade-single-end";
  }

  @Override
  public String description() {
    return "jade from the low end only";
  }
}
