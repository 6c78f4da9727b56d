package org.phasewalk.simulator.statevector;

import java.util.concurrent.atomic.AtomicBoolean;
import org.phasewalk.simulator.kernel.Kernels;
import org.phasewalk.simulator.wiring.GateMatrices;

/**
 * Has the JVM compile the rotations before a large state needs them. It compiles a method after some hundreds of calls, however
 * long they are, and vector code is a hundred times slower until then. Short calls get there in a tenth of the time.
 */
final class KernelWarmUp {
    private static final int CALLS = 1500;
    private static final int AMPLITUDES = 1 << 9;
    private static final AtomicBoolean DONE = new AtomicBoolean();

    private KernelWarmUp() {}

    static void once(Kernels kernels) {
        if (kernels.equals(Kernels.SCALAR) || DONE.getAndSet(true)) {
            return;
        }
        double[] state = new double[2 * AMPLITUDES];
        double[] real = GateMatrices.flip();
        double[] complex = GateMatrices.phase(0, 1);
        int[] at = new int[Kernels.LOW_BITS + 1];
        int top = AMPLITUDES / 2;
        for (int call = 0; call < CALLS; call++) {
            kernels.rotate(state, top - 1, 0, top, complex, 0);
            kernels.rotateByLowBits(state, (top - 1) & ~Kernels.LOW_BITS, 0, 1, complex, at);
            kernels.rotate(state, top - 1, 0, top, real, 0);
        }
    }
}
