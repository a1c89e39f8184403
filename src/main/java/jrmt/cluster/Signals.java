package jrmt.cluster;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * While open, SIGUSR1, SIGTERM and SIGINT go to a listener and do not end the process. On rank 0 the listener also hears
 * of those sent to other ranks. Java's only means is sun.misc.Signal, which javac warns of unless it is reflected.
 */
public final class Signals implements AutoCloseable {
    private static final List<String> NAMES = List.of("USR1", "TERM", "INT");

    private static volatile @Nullable Consumer<String> current;

    private final Method handle;
    private final List<Object[]> previous = new ArrayList<>();

    /** The listener gets a name such as "SIGTERM", on a thread of its own. */
    public static Signals divertTo(Consumer<String> listener) {
        try {
            current = listener;
            return new Signals();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this Java lacks the module jdk.unsupported", e);
        }
    }

    private Signals() throws ReflectiveOperationException {
        Class<?> signalType = Class.forName("sun.misc.Signal");
        Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
        handle = signalType.getMethod("handle", signalType, handlerType);
        Object handler =
                Proxy.newProxyInstance(Signals.class.getClassLoader(), new Class<?>[] {handlerType}, new Handler());
        for (String name : NAMES) {
            try {
                Object signal = signalType.getConstructor(String.class).newInstance(name);
                previous.add(new Object[] {signal, handle.invoke(null, signal, handler)});
            } catch (InvocationTargetException e) {
                System.err.println("warning: SIG" + name + " cannot be caught here, so it makes no checkpoint");
            }
        }
    }

    /** Whether a listener took the signal. */
    static boolean deliver(String name) {
        Consumer<String> listener = current;
        if (listener != null) {
            listener.accept(name);
        }
        return listener != null;
    }

    @Override
    public void close() {
        try {
            for (Object[] signalAndHandler : previous) {
                handle.invoke(null, signalAndHandler);
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        current = null;
    }

    private static final class Handler implements InvocationHandler {
        @Override
        public @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
                throws ReflectiveOperationException {
            if (method.getDeclaringClass() == Object.class) {
                return method.invoke(this, arguments);
            }
            deliver(arguments[0].toString());
            return null;
        }
    }
}
