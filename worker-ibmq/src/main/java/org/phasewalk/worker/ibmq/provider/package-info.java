/** The client of IBM Quantum's REST API. The key and its tokens never leave this package. */
@NullMarked
package org.phasewalk.worker.ibmq.provider;

import org.jspecify.annotations.NullMarked;
