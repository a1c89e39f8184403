package jrmt.cuda;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * A test that runs in a Java process of its own, since libraries are found by its environment and loaded once. It fails
 * too if it leaves anything held on the stand-in.
 */
@Test
@ExtendWith(StandInProcess.class)
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@interface OnStandIn {
    String[] libraries() default {"driver", "cublas"};

    /** Whether the test counts on a library being absent, which a machine with a GPU may have on its system path. */
    boolean needsBareMachine() default false;

    /** Variables as NAME=value, where a value of EMPTY stands for a new, empty directory. */
    String[] environment() default {};
}
