package org.nrsched.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class BadInputExceptionTest {
  @Test
  void anExceptionWithoutAMessageStillGivesAReason() {
    assertThat(BadInputException.reason(new IOException(null, new IOException("disk full"))))
        .isEqualTo("disk full");
    assertThat(BadInputException.reason(new IOException())).isEqualTo("java.io.IOException");
  }
}
