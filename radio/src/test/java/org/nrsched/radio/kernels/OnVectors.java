package org.nrsched.radio.kernels;

import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs a test on the vector kernels, which a JVM that stops at C1 would never choose. */
public final class OnVectors implements BeforeEachCallback, AfterEachCallback {
  @Override
  public void beforeEach(ExtensionContext context) throws ReflectiveOperationException {
    VectorModule.use(VectorModule.load());
  }

  @Override
  public void afterEach(ExtensionContext context) {
    VectorModule.use(new Kernels());
  }
}
