package jrmt.outer;

/** Which arithmetic the CPU uses. */
public enum Kernel {
    VECTOR,
    SCALAR;

    /** Whether Java was started with the Vector API's module. */
    public static boolean vectorsAvailable() {
        return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    }
}
