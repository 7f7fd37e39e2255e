/** Where sites and UEs stand: the deployments of TR 38.901 7.2, and the user's own. */
@NullMarked
package org.nrsched.radio.layout;

import org.jspecify.annotations.NullMarked;
