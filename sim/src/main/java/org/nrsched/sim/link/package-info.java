/** What happens to a granted block: the frame, block errors, HARQ and the outer loop. */
@NullMarked
package org.nrsched.sim.link;

import org.jspecify.annotations.NullMarked;
