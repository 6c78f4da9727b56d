package org.phasewalk.simulator.kernel;

/** Finds out whether this JVM can run the Vector API, and run it fast. */
final class KernelSelector {
    private KernelSelector() {}

    static Kernels kernels() {
        // Without the optimising compiler every vector is an object, which is far slower than plain loops.
        String mode = System.getProperty("java.vm.info", "");
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()
                || mode.contains("emulated-client")
                || mode.contains("interpreted")) {
            return Kernels.SCALAR;
        }
        try {
            // By name, because that class is compiled apart and cannot be loaded without the module.
            return Class.forName(KernelSelector.class.getPackageName() + ".VectorKernels")
                    .asSubclass(Kernels.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the simulator was built without its vector kernels", e);
        }
    }
}
