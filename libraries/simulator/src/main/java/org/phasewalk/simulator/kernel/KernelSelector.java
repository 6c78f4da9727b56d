package org.phasewalk.simulator.kernel;

/** Chooses the vector kernels if this JVM has the Vector API and can run it fast, and otherwise the scalar ones. */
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
            // Loaded by name, because that class is compiled separately and cannot be loaded without the module.
            return Class.forName(KernelSelector.class.getPackageName() + ".VectorKernels")
                    .asSubclass(Kernels.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the simulator was built without its vector kernels", e);
        }
    }
}
