/** From a preset or a file, with overrides and sweeps, to checked scenarios. */
@NullMarked
package org.nrsched.study.scenario;

import org.jspecify.annotations.NullMarked;
