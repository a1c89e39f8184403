package jrmt.outer;

import jrmt.math.FusedMultiplyAdd;

/** Which arithmetic the CPU uses. */
public enum Kernel {
    VECTOR,
    SCALAR;

    private static final String VECTOR_MODULE = "jdk.incubator.vector";
    private static final boolean VECTORS =
            (ModuleLayer.boot().findModule(VECTOR_MODULE).isPresent() || loadLate()) && FusedMultiplyAdd.inHardware();

    /** Whether the Vector API's module is there, and the processor has the fused multiply-add that the kernels use. */
    public static boolean vectorsAvailable() {
        return VECTORS;
    }

    /**
     * Java warns at every start with --add-modules, and cannot be told not to. So on the versions where this is known to
     * work, the launcher instead grants access to the call by which Java loads a module for an agent.
     */
    private static boolean loadLate() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, VECTOR_MODULE);
            return true;
        } catch (ReflectiveOperationException notGranted) {
            return false;
        }
    }
}
